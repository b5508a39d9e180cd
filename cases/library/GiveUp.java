// check -- interrupt => verified
// check -- timeout => verified

import static dev.baton.process.Processes.par;
import static dev.baton.process.Processes.spawn;

import dev.baton.process.Spawned;
import dev.baton.sync.Semaphore;
import java.time.Duration;

/** When a large demand gives up it has taken nothing, and the one behind it goes on. */
public class GiveUp {
  public static void main(String[] args) throws Exception {
    Semaphore permits = new Semaphore(1);
    boolean timed = args[0].equals("timeout");
    Spawned large = spawn(() -> {
      assert !permits.tryAcquire(2, Duration.ofSeconds(timed ? 1 : Long.MAX_VALUE));
    });
    par(permits::acquire, () -> { if (!timed) large.interrupt(); });
    large.join();
    assert permits.available() == 0;
  }
}
