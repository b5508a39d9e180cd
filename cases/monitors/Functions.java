// check -- read => verified
// check -- overlap => assertion
// check -- write => race

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Protected;

// Functions exclude procedures, but not one another.

final Protected object = new Protected();
final AtomicInteger inside = new AtomicInteger();
int value;

int look(String mode) {
  int readers = inside.incrementAndGet();
  assert readers == 1 || !mode.equals("overlap");
  int seen = mode.equals("write") ? value++ : value;
  inside.decrementAndGet();
  return seen;
}

void main(String[] args) throws Exception {
  parfor(0, 3, i -> {
    if (i < 2) object.read(() -> look(args[0]));
    else object.run(() -> value += 1 / (1 - inside.get()));
  });
}
