// check => deadlock

import static dev.baton.process.Processes.par;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;

// A wait gives up only its own monitor, so the signaller cannot get through the outer one.

final Monitor outer = new Monitor("outer");
final Monitor inner = new Monitor("inner");
final Condition filled = inner.newCondition("filled");
boolean full;

void main() throws Exception {
  par(
      () -> outer.run(() -> inner.run(() -> {
        while (!full) filled.await();
      })),
      () -> outer.run(() -> inner.run(() -> {
        full = true;
        filled.signal();
      })));
}
