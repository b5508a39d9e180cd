// check -- leave => assertion
// check -- await => assertion

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** The invariant is false only between two actions, and the monitor is never free between them. */
public class ViolationAtHandOver {
  static boolean broken;
  static boolean mended;

  public static void main(String[] args) throws Exception {
    Monitor monitor = new Monitor();
    Condition turn = monitor.newCondition();
    Spec.invariant("whole", () -> !broken);
    Processes.parfor(0, 2, i -> monitor.run(() -> {
      if (turn.isEmpty()) {
        turn.await();
        broken = false;
        turn.signal();
      } else {
        broken = true;
        turn.signal();
        if (args[0].equals("await")) turn.await();
      }
    }));
  }
}
