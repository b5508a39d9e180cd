// check -- waits => verified
// check -- retries => livelock

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;
import java.time.Duration;

/** Whoever gives its first permit back when the second is slow can do so for ever, in step. */
public class TimedRetry {
  public static void main(String[] args) throws Exception {
    Semaphore[] permits = {new Semaphore(1), new Semaphore(1)};
    boolean retries = args[0].equals("retries");
    Processes.parfor(0, 2, i -> {
      Semaphore first = permits[retries ? i : 0];
      Semaphore second = permits[retries ? 1 - i : 1];
      Spec.request();
      first.acquire();
      while (!second.tryAcquire(Duration.ofSeconds(1))) {
        first.release();
        first.acquire();
      }
      Spec.critical();
      second.release();
      first.release();
    });
  }
}
