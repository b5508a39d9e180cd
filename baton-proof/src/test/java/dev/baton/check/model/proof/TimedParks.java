package dev.baton.check.model.proof;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.ThreadModel;

/**
 * Answers LockSupport's timed parks. Like the checker's own, they may end at any moment and use up
 * the permit; but they move no clock, so a loop that naps has finitely many states.
 */
public final class TimedParks {
  private TimedParks() {}

  public static void parkNanos(Object blocker, long nanos) {
    parkNanos(nanos);
  }

  public static void parkNanos(long nanos) {
    if (nanos > 0) {
      Vm.action(Vm.thread());
      ThreadModel.currentThread().permit = false;
    }
  }
}
