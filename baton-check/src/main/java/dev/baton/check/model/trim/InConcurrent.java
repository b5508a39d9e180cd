package dev.baton.check.model.trim;

import dev.baton.check.model.locks.LockCondition;
import dev.baton.check.model.thread.LockSupportModel;
import dev.baton.check.model.thread.Wait;
import java.util.concurrent.locks.Condition;
import org.jspecify.annotations.Nullable;

/**
 * Answers calls that java.util.concurrent makes. Its code waits in loops, so a spurious wake-up
 * there would only lead back to the same wait.
 */
public final class InConcurrent {
  private InConcurrent() {}

  public static void park() {
    park(null);
  }

  public static void park(@Nullable Object blocker) {
    LockSupportModel.parkFirmly(blocker);
  }

  public static void parkNanos(long nanos) {
    parkNanos(null, nanos);
  }

  public static void parkNanos(@Nullable Object blocker, long nanos) {
    LockSupportModel.parkFirmly(blocker, nanos);
  }

  @SuppressWarnings("WaitNotInLoop")
  public static void await(Condition condition) throws InterruptedException {
    if (condition instanceof LockCondition modelled) {
      modelled.timeLeftAfter(Wait.FOREVER, false);
    } else {
      condition.await();
    }
  }

  @SuppressWarnings("WaitNotInLoop")
  public static long awaitNanos(Condition condition, long nanos) throws InterruptedException {
    return condition instanceof LockCondition modelled
        ? modelled.timeLeftAfter(nanos, false)
        : condition.awaitNanos(nanos);
  }

  /** Names a pool for a registry that the checker does not keep. */
  public static String toIdentityString(Object pool) {
    return "";
  }
}
