// check => starvation
// check --fairness strong => starvation

import dev.baton.spec.Spec;

/** Only a spurious wake-up would save the waiter, and no fairness promises one. */
public class LostSignal {
  static boolean ready;
  static volatile boolean tick;

  public static void main(String[] args) throws Exception {
    Object lock = new Object();
    new Thread(() -> {
      synchronized (lock) { ready = true; }
      while (true) {
        Spec.request();
        tick = !tick;
        Spec.granted();
      }
    }).start();
    Spec.request();
    synchronized (lock) {
      while (!ready) lock.wait();
    }
    Spec.granted();
  }
}
