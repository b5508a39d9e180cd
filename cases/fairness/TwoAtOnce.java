// check -- ordered => verified
// check --waiting fifo -- ordered => verified
// check -- greedy => starvation

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

/** A process has a request open for each of two resources, and one grant leaves the other open. */
public class TwoAtOnce {
  public static void main(String[] args) throws Exception {
    Semaphore pen = new Semaphore(1);
    Semaphore ink = new Semaphore(1);
    boolean greedy = args[0].equals("greedy");
    Processes.parfor(0, 2, i -> {
      while (true) {
        Spec.request("pen");
        Spec.request("ink");
        pen.acquire();
        Spec.critical("pen");
        if (!greedy || i == 0) {
          ink.acquire();
          Spec.critical("ink");
          ink.release();
        }
        pen.release();
      }
    });
  }
}
