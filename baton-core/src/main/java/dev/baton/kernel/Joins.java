package dev.baton.kernel;

import java.time.Duration;

/** {@link Thread#join}, as a wait that the kernel knows about. */
public final class Joins {
  private Joins() {}

  /** Waits for a thread to end. */
  public static void join(Thread thread, String call) throws InterruptedException {
    Self self = Self.current();
    Sleepers.enter(self, Waiter.createUnchecked(thread, call));
    try {
      thread.join();
    } finally {
      Sleepers.leave(self);
    }
  }

  /** Waits for a thread to end, for a timeout as {@link Timeouts} counts it; says if it did. */
  public static boolean join(Thread thread, String call, long nanos) throws InterruptedException {
    if (nanos == Timeouts.FOREVER) {
      join(thread, call);
      return true;
    }
    return thread.join(Duration.ofNanos(nanos));
  }
}
