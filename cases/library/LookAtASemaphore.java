// check -- available => assertion
// check -- try => assertion
// check -- timed => assertion
// check -- text => assertion
// check -- no => verified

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
            case "text" -> mutex.toString().equals("Semaphore mutex[1 free]");
            default -> true;
          };
          mutex.release();
        });
    assert !args[0].equals("no") || mutex.toString().equals("Semaphore mutex[2 free]");
  }
}
