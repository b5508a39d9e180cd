package dev.baton.kernel;

/** The kernel's sizes and spin counts. They change its speed, never its meaning. */
final class Tuning {
  /** Slots in a segment of a channel's buffer. At least 1. */
  static final int SEGMENT_SIZE = 64;

  /** Times that a call that never waits tries its fast path before the gate. May be 0. */
  static final int FAST_TRIES = 1;

  /** Times that a waiting call tries its fast path, if nobody waits, before the gate. May be 0. */
  static final int DOORWAY_TRIES = 32;

  /** Times that a waiter looks at its slot in an ordinary spin. With 0, nobody spins. */
  static final int WAITER_SPINS = 64;

  /** A virtual thread's longest spin, which must outlast its partner's way back onto a carrier. */
  static final int VIRTUAL_SPINS = 256;

  /** Spins in vain after which a thread tries the full length again. At least 1. */
  static final int SPIN_RETRY_PERIOD = 128;

  /** How long a platform thread yields before it parks. May be 0, and then it reads no clock. */
  static final int YIELD_NANOS = 100_000;

  /** A yield that takes longer than this has given a time slice away. */
  static final int SLOW_YIELD_NANOS = 500_000;

  /** The most chances to yield that a thread lets pass after a slow yield. */
  static final int MOST_YIELDS_SKIPPED = 4096;

  /** Rounds of a {@link Backoff} that spin. May be 0. */
  static final int BACKOFF_SPINS = 24;

  /** Rounds of a {@link Backoff} after which it naps and no longer yields. */
  static final int BACKOFF_YIELDS = 40;

  /** Rounds for which a thread competes for a gate before it queues, or reserves it. May be 0. */
  static final int GATE_PATIENCE = 32;

  private Tuning() {}
}
