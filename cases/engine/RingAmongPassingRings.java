// check -- stuck => deadlock
// check -- freed => verified

import dev.baton.spec.Spec;
import java.util.concurrent.locks.ReentrantLock;

/** One ring of waiting threads lasts, beside a heartbeat. Many before and after it are broken. */
public class RingAmongPassingRings {
  static final ReentrantLock left = new ReentrantLock();
  static final ReentrantLock right = new ReentrantLock();
  static volatile boolean leftHeld;
  static volatile boolean rightHeld;
  static volatile int beat;

  static void take(ReentrantLock first, ReentrantLock second, Runnable meet) {
    first.lock();
    try {
      meet.run();
      second.lockInterruptibly();
      second.unlock();
    } catch (InterruptedException freed) {
      // The ring is broken.
    } finally {
      first.unlock();
    }
  }

  public static void main(String[] args) {
    Thread one = new Thread(() -> take(left, right, () -> { leftHeld = true; while (!rightHeld) {} }));
    one.start();
    new Thread(() -> take(right, left, () -> { rightHeld = true; while (!leftHeld) {} })).start();
    for (int round = 0; round < 200; round++) {
      beat = round;
      if (round == 100 && args[0].equals("stuck") && Spec.choose(2) == 1) {
        while (true) beat = beat == 0 ? 1 : 0;
      }
    }
    one.interrupt();
  }
}
