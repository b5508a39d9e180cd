// check => assertion

import static dev.baton.process.Processes.parfor;

/** Each operation is atomic, but looking and then taking is not. */
void main() throws Exception {
  var tickets = new AtomicInteger(1);
  parfor(0, 2, buyer -> {
    if (tickets.get() > 0) tickets.decrementAndGet();
  });
  assert tickets.get() == 0 : "oversold";
}
