package dev.baton.check.model.kernel;

import dev.baton.kernel.Timeouts;
import java.time.Duration;

/** Stands in for {@link dev.baton.kernel.Joins}, without its record for dumps. */
public final class JoinsModel {
  private JoinsModel() {}

  public static boolean join(Thread thread, String call, long nanos) throws InterruptedException {
    if (nanos != Timeouts.FOREVER) {
      return thread.join(Duration.ofNanos(nanos));
    }
    thread.join();
    return true;
  }
}
