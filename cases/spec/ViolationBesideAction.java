// check => assertion

import dev.baton.monitor.Monitor;
import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

/** A process that sits in a monitor does not switch off an invariant about other variables. */
public class ViolationBesideAction {
  static volatile boolean broken;

  public static void main(String[] args) throws Exception {
    Semaphore entered = new Semaphore(0);
    Semaphore done = new Semaphore(0);
    Spec.invariant("whole", () -> !broken);
    Processes.par(
        () -> new Monitor().run(() -> {
          entered.release();
          done.acquire();
        }),
        () -> {
          entered.acquire();
          broken = true;
          broken = false;
          done.release();
        });
  }
}
