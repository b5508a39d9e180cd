package dev.baton.check.analyse;

import java.util.concurrent.CancellationException;

/** Lets an interrupt stop a long analysis. The interrupt flag stays set. */
final class Cancellation {
  private static final int PERIOD = 1 << 12;

  private Cancellation() {}

  /** Looks for an interrupt when a loop's count is a multiple of the period, zero included. */
  static void poll(int count) {
    if (count % PERIOD == 0 && Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the analysis was interrupted");
    }
  }
}
