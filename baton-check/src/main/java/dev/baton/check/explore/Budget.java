package dev.baton.check.explore;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** The time and memory that a search may use, and how far it has come. */
final class Budget {
  /** Why a search ended early. */
  enum Limit {
    NONE,
    TIME,
    MEMORY,
    STOPPED
  }

  /** Beyond this share of the heap a collection is tried; beyond the second after it, we stop. */
  private static final double CROWDED = 0.8;

  private static final double FULL = 0.55;

  private final long start = System.nanoTime();
  private final long nanos;
  private final Progress progress;

  volatile Limit limit = Limit.NONE;
  volatile long states;
  volatile long transitions;

  Budget(Duration time, Progress progress) {
    nanos = TimeUnit.NANOSECONDS.convert(time);
    this.progress = progress;
  }

  long nanosLeft() {
    return nanos - (System.nanoTime() - start);
  }

  boolean isHalfSpent() {
    return nanosLeft() < nanos / 2;
  }

  /** Reports progress and watches the time, from the thread that waits for the search. */
  void look() {
    if (nanosLeft() <= 0) {
      reach(Limit.TIME);
    } else if (!progress.reached(states, transitions)) {
      reach(Limit.STOPPED);
    }
  }

  /** From the search's own thread: throws CancellationException if it must end. */
  void check() {
    if (usedShare() > CROWDED) {
      System.gc();
      if (usedShare() > FULL) {
        reach(Limit.MEMORY);
      }
    }
    if (limit != Limit.NONE) {
      throw new CancellationException();
    }
  }

  /** The first limit to be reached is the one that counts. */
  synchronized void reach(Limit reached) {
    if (limit == Limit.NONE) {
      limit = reached;
    }
  }

  private static double usedShare() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
  }
}
