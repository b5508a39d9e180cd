// check => starvation

import dev.baton.spec.Spec;
import java.util.concurrent.atomic.AtomicBoolean;

/** One thread loses to an endless succession of others, each of which enters once. */
public class FreshRivals {
  static final AtomicBoolean held = new AtomicBoolean();

  static void enterOnce() {
    Spec.request();
    while (held.getAndSet(true)) {}
    Spec.critical();
    held.set(false);
  }

  public static void main(String[] args) throws Exception {
    new Thread(FreshRivals::enterOnce).start();
    while (true) {
      Thread rival = new Thread(FreshRivals::enterOnce);
      rival.start();
      rival.join();
    }
  }
}
