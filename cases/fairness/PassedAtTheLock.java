// check --fairness strong --waiting linear => overtaking
// check --fairness strong --waiting fifo => overtaking

import dev.baton.spec.Spec;

/** A thread that is blocked at a lock is in line, though it has not been able to take a step. */
public class PassedAtTheLock {
  public static void main(String[] args) {
    Object lock = new Object();
    Runnable process = () -> {
      while (true) {
        Spec.request();
        synchronized (lock) {
          Spec.critical();
        }
      }
    };
    new Thread(process).start();
    new Thread(process).start();
  }
}
