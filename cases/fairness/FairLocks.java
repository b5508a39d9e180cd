// check --waiting fifo -- fair-lock => verified
// check --waiting fifo -- fair-semaphore => verified
// check -- semaphore => starvation

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;

/** The JDK's fair locks starve nobody, and its unfair ones can. */
public class FairLocks {
  public static void main(String[] args) throws Exception {
    ReentrantLock lock = new ReentrantLock(true);
    Semaphore permit = new Semaphore(1, args[0].startsWith("fair"));
    boolean useLock = args[0].endsWith("lock");
    Processes.parfor(0, 2, i -> {
      while (true) {
        Spec.request();
        if (useLock) lock.lock();
        else permit.acquire();
        Spec.critical();
        if (useLock) lock.unlock();
        else permit.release();
      }
    });
  }
}
