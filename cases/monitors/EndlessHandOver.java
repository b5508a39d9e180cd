// check => assertion

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.spec.Spec;

// Two processes hand a monitor back and forth, so it is never free again. A wait still ends a step.

int turn;
boolean broken;

void main() throws Exception {
  Monitor monitor = new Monitor(Signalling.URGENT_WAIT);
  Condition changed = monitor.newCondition();
  Spec.invariant("whole", () -> !broken);
  parfor(0, 2, me -> monitor.run(() -> {
    if (changed.isEmpty()) turn = 1 - me;
    while (true) {
      while (turn != me) changed.await();
      broken = true;
      turn = 1 - me;
      changed.signal();
    }
  }));
}
