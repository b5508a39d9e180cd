package dev.baton.kernel;

/**
 * How long one thread stays awake before it parks. It affects speed only.
 *
 * <p>Spinning pays if the partner is running on another processor, so a thread spins less each time
 * that it was in vain, and now and then tries the full length again. Waking a platform thread takes
 * tens of microseconds, so such a thread next yields for about that long. But a yield to a thread
 * that computes loses a whole time slice, so after a slow yield a thread does without for a while.
 */
final class Pacing {
  private static final boolean ONE_PROCESSOR = Runtime.getRuntime().availableProcessors() == 1;

  private final boolean virtual = Thread.currentThread().isVirtual();
  private int spins = Tuning.WAITER_SPINS;
  private int spinsInVain;
  private boolean skipsSpin;
  private int yieldsToSkip;
  private int penalty = 1;

  void skipNextSpin() {
    skipsSpin = true;
  }

  /** Spins until the waiter has a result, and says whether it has. */
  boolean spinFor(Waiter waiter) {
    if (skipsSpin || Tuning.WAITER_SPINS == 0) {
      skipsSpin = false;
      return false;
    }
    if (spin(waiter, spins)) {
      spins = fullSpins();
      return true;
    }
    spins = ++spinsInVain % Tuning.SPIN_RETRY_PERIOD == 0 ? fullSpins() : spins / 4;
    return false;
  }

  private int fullSpins() {
    return virtual ? Tuning.VIRTUAL_SPINS : Tuning.WAITER_SPINS;
  }

  /** Spins for some rounds at most, and says whether the waiter has a result. */
  static boolean spin(Waiter waiter, int rounds) {
    for (int round = 0; round < rounds && !ONE_PROCESSOR; round++) {
      if (waiter.result() != null) {
        return true;
      }
      Thread.onSpinWait();
    }
    return false;
  }

  /** Yields until the waiter has a result, for a timeout at most, and says whether it has. */
  boolean yieldFor(Waiter waiter, long nanos) {
    if (virtual || !mayYield()) {
      return false;
    }
    long start = System.nanoTime();
    long limit = Math.min(nanos, Tuning.YIELD_NANOS);
    for (long now = start; now - start < limit; ) {
      now = timedYield(now);
      if (waiter.result() != null) {
        return true;
      }
    }
    return false;
  }

  private boolean mayYield() {
    if (yieldsToSkip > 0) {
      yieldsToSkip--;
      return false;
    }
    return Tuning.YIELD_NANOS > 0;
  }

  private long timedYield(long before) {
    Thread.yield();
    long after = System.nanoTime();
    if (after - before > Tuning.SLOW_YIELD_NANOS) {
      yieldsToSkip = penalty;
      penalty = Math.min(penalty * 4, Tuning.MOST_YIELDS_SKIPPED);
    } else if (penalty > 1) {
      penalty--;
    }
    return after;
  }
}
