// check --fairness strong --no-spurious-wakeups => starvation

import dev.baton.spec.Spec;

/** Fairness is about which thread moves. It does not say which waiter a notify picks. */
public class NotifyPicksAnother {
  static int waiting;

  public static void main(String[] args) throws Exception {
    Object lock = new Object();
    for (int i = 0; i < 2; i++) {
      Thread.ofPlatform().start(() -> {
        while (true) {
          Spec.request();
          synchronized (lock) {
            waiting++;
            try {
              lock.wait();
            } catch (InterruptedException e) {
              return;
            }
            Spec.granted();
          }
        }
      });
    }
    while (true) {
      synchronized (lock) {
        if (waiting == 2) {
          waiting--;
          lock.notify();
        }
      }
    }
  }
}
