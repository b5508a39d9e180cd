// check --waiting fifo -- apart => verified
// check --waiting fifo -- together => overtaking

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

/** Each resource has its own line: a grant of one overtakes nobody who waits for another. */
public class NamedLines {
  public static void main(String[] args) throws Exception {
    Semaphore[] doors = {new Semaphore(1), new Semaphore(1)};
    Processes.parfor(0, 4, i -> {
      String name = args[0].equals("apart") ? "door " + i % 2 : "door";
      Spec.request(name);
      doors[i % 2].acquire();
      Spec.granted(name);
      doors[i % 2].release();
    });
  }
}
