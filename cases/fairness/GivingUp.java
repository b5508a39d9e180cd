// check -- ends => verified
// check -- goes-on => starvation

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

/** A request is closed by a grant or by its thread's end, and not by a failed attempt. */
public class GivingUp {
  public static void main(String[] args) throws Exception {
    Semaphore permit = new Semaphore(1);
    Processes.parfor(0, 2, i -> {
      while (true) {
        Spec.request();
        if (permit.tryAcquire()) {
          Spec.critical();
          permit.release();
        } else if (args[0].equals("ends")) {
          return;
        }
      }
    });
  }
}
