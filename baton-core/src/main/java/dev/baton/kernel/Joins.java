package dev.baton.kernel;

import java.time.Duration;

/** {@link Thread#join}, as a wait that {@link Sleepers} knows about. Its blocker is the thread. */
public final class Joins {
  private Joins() {}

  /** Waits for a thread to end, for a timeout as {@link Timeouts} counts it; says if it did. */
  public static boolean join(Thread thread, String call, long nanos) throws InterruptedException {
    Self self = Self.current();
    Waiter record = Waiter.createUnchecked(thread, call);
    record.announce(nanos);
    try {
      if (nanos != Timeouts.FOREVER) {
        return thread.join(Duration.ofNanos(nanos));
      }
      thread.join();
      return true;
    } finally {
      Sleepers.leave(self);
    }
  }
}
