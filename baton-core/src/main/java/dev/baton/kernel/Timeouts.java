package dev.baton.kernel;

import java.time.Duration;

/** The kernel counts a timeout in nanoseconds: 0 never waits, and {@link #FOREVER} never ends. */
public final class Timeouts {
  /** No timeout. */
  public static final long FOREVER = Long.MAX_VALUE;

  private static final long MAX_SECONDS = Long.MAX_VALUE / 1_000_000_000L;

  private Timeouts() {}

  /** Converts a duration of any size or sign: below zero is 0, and 292 years are for ever. */
  public static long nanos(Duration timeout) {
    long seconds = timeout.getSeconds();
    if (seconds < 0) {
      return 0;
    }
    return seconds >= MAX_SECONDS ? FOREVER : seconds * 1_000_000_000L + timeout.getNano();
  }
}
