// check -- synchronized => starvation
// check -- lock => starvation
// check --fairness strong -- synchronized => verified

import dev.baton.spec.Spec;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The holder does nothing shared while it has the lock. Its section must still count as a time in
 * which the other cannot move, or weak fairness would seem to save the other.
 */
public class QuietHolder {
  static int turns;

  public static void main(String[] args) {
    ReentrantLock lock = new ReentrantLock();
    Runnable process = () -> {
      while (true) {
        Spec.request();
        if (args[0].equals("lock")) {
          lock.lock();
          Spec.granted();
          turns ^= 1;
          lock.unlock();
        } else {
          synchronized (lock) {
            Spec.granted();
            turns ^= 1;
          }
        }
      }
    };
    new Thread(process).start();
    new Thread(process).start();
  }
}
