package dev.baton.check.model.trim;

/** Answers calls within the queues and the exchanger that spin before they park. */
public final class InSpinners {
  private InSpinners() {}

  /** With one processor they do not spin. */
  public static int availableProcessors(Runtime runtime) {
    return 1;
  }

  /** Seeds an exchanger's search for a free slot. */
  public static long threadId(Thread thread) {
    return 1;
  }

  /** Sweeps cancelled nodes away at once, instead of counting them. */
  public static boolean sweepNow(Object queue) {
    return true;
  }
}
