// check -- available => assertion
// check -- try => assertion
// check -- timed => assertion
// check -- text => assertion

import static dev.baton.process.Processes.par;

import dev.baton.sync.Semaphore;
import java.time.Duration;

/** Every way to look at a semaphore can see it between an acquire and the release that follows. */
public class LookAtASemaphore {
  public static void main(String[] args) throws Exception {
    Semaphore mutex = new Semaphore("mutex", 1);
    par(
        () -> { mutex.acquire(); mutex.release(); },
        () -> {
          assert switch (args[0]) {
            case "available" -> mutex.available() == 1;
            case "try" -> mutex.tryAcquire();
            case "timed" -> mutex.tryAcquire(Duration.ofSeconds(1));
            default -> mutex.toString().equals("Semaphore mutex[1 free]");
          };
          mutex.release();
        });
  }
}
