package dev.baton.kernel;

import java.util.concurrent.locks.LockSupport;

/** Passes time while another thread finishes a few instructions that cannot fail or wait. */
final class Backoff {
  private static final long NAP_NANOS = 20_000;

  private Backoff() {}

  /** Pauses, the longer the higher the round, and returns the next round. */
  static int pause(int round) {
    if (round < Tuning.BACKOFF_SPINS) {
      Thread.onSpinWait();
    } else if (round < Tuning.BACKOFF_YIELDS) {
      Thread.yield();
    } else {
      nap();
    }
    return round < Tuning.BACKOFF_YIELDS || round < Tuning.GATE_PATIENCE ? round + 1 : round;
  }

  /** Virtual threads that only yield can keep the one that they wait for off every carrier. */
  private static void nap() {
    boolean interrupted = Thread.interrupted(); // It would end the nap before it began.
    LockSupport.parkNanos(NAP_NANOS);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
