package dev.baton.kernel;

/** One timeout spread over several waits. */
public final class Deadline {
  private final long nanos;
  private final long start;

  /** Starts a timeout, as {@link Timeouts} counts it. */
  public Deadline(long nanos) {
    this.nanos = nanos;
    this.start = nanos == Timeouts.FOREVER ? 0 : System.nanoTime();
  }

  /** What is left of the timeout, as {@link Timeouts} counts it. */
  public long remaining() {
    return nanos == Timeouts.FOREVER ? nanos : Math.max(0, nanos - (System.nanoTime() - start));
  }
}
