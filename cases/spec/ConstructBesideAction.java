// check -- atomic => assertion
// check -- semaphore => assertion
// check -- list => assertion
// check -- array => assertion

import dev.baton.monitor.Monitor;
import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Nor does a process in a monitor switch off an invariant about other objects. */
public class ConstructBesideAction {
  public static void main(String[] args) throws Exception {
    Semaphore entered = new Semaphore(0);
    Semaphore done = new Semaphore(0);
    AtomicBoolean flag = new AtomicBoolean();
    Semaphore permits = new Semaphore(0);
    List<String> list = new ArrayList<>();
    int[] cells = new int[2];
    Spec.invariant("nothing is there", () -> switch (args[0]) {
      case "atomic" -> !flag.get();
      case "semaphore" -> permits.available() == 0;
      case "array" -> cells[1] == 0;
      default -> list.isEmpty();
    });
    Processes.par(
        () -> new Monitor().run(() -> {
          cells[0] = 1;
          entered.release();
          done.acquire();
        }),
        () -> {
          entered.acquire();
          flag.set(true);
          list.add("item");
          cells[1] = 1;
          permits.release();
          permits.acquire();
          cells[1] = 0;
          list.clear();
          flag.set(false);
          done.release();
        });
  }
}
