package dev.baton.kernel;

/** The kernel's sizes and spin counts. They change its speed, never its meaning. */
final class Tuning {
  /** Slots in a segment of a channel's buffer. At least 1. */
  static final int SEGMENT_SIZE = 64;

  /** Times that a call that never waits tries its fast path before the gate. May be 0. */
  static final int FAST_TRIES = 1;

  /** Times that a waiting call tries its fast path, if nobody waits, before the gate. May be 0. */
  static final int DOORWAY_TRIES = 32;

  /** Times that a waiter looks at its slot before it yields. May be 0. */
  static final int WAITER_SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 64 : 0;

  /** Times that a waiter yields before it parks. May be 0. */
  static final int WAITER_YIELDS = 0;

  /** Rounds of a {@link Backoff} that spin. May be 0. */
  static final int BACKOFF_SPINS = 64;

  /** Rounds of a {@link Backoff} after which it sleeps as well as yields. */
  static final int BACKOFF_YIELDS = 96;

  /** Rounds for which a thread competes for a gate before it takes a ticket. May be 0. */
  static final int GATE_PATIENCE = 128;

  private Tuning() {}
}
