// check --waiting linear => verified
// check --waiting fifo => overtaking

import dev.baton.spec.Spec;
import java.util.concurrent.atomic.AtomicBoolean;

/** Each thread enters once, so none passes another twice, not even by starting as one ends. */
public class OncePerThread {
  static final AtomicBoolean held = new AtomicBoolean();

  static Thread start() {
    Thread thread = new Thread(() -> {
      Spec.request();
      while (held.getAndSet(true)) {}
      Spec.critical();
      held.set(false);
    });
    thread.start();
    return thread;
  }

  public static void main(String[] args) throws Exception {
    start();
    start().join();
    start().join();
    start().join();
  }
}
