// check -- CONTINUE => verified
// check -- URGENT_WAIT => verified
// check -- WAIT => verified
// check -- WAITERS_FIRST => verified
// check -- entry => verified

import static dev.baton.process.Processes.spawn;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Entry;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Signalling;
import dev.baton.process.Spawned;

// A permit is handed over while one waiter times out and another is interrupted. It is never lost.

int free;
final AtomicInteger taken = new AtomicInteger();

interface Taker {
  boolean take(Duration timeout) throws InterruptedException;
}

void race(Taker taker, Callable<?> give) throws Exception {
  Spawned timed = spawn(() -> taken.addAndGet(taker.take(Duration.ofSeconds(1)) ? 1 : 0));
  Duration forEver = Duration.ofSeconds(Long.MAX_VALUE);
  Spawned stopped = spawn(() -> taken.addAndGet(taker.take(forEver) ? 1 : 0));
  stopped.interrupt();
  give.call();
  timed.join();
  stopped.join();
  assert free + taken.get() == 1;
}

void main(String[] args) throws Exception {
  if (args[0].equals("entry")) {
    Protected object = new Protected();
    Entry take = object.entry(() -> free > 0);
    race(timeout -> take.tryRun(() -> free--, timeout), () -> object.call(() -> free++));
    return;
  }
  Monitor monitor = new Monitor(Signalling.valueOf(args[0]));
  Condition given = monitor.newCondition();
  race(
      timeout -> monitor.call(() -> free == 0 ? given.tryAwait(timeout) : free-- > 0),
      () -> monitor.call(() -> {
        if (given.isEmpty()) free++;
        given.signal();
        return free;
      }));
}
