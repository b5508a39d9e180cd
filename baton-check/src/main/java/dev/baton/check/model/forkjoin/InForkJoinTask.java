package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.Wait;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** Answers the call with which a ForkJoinTask waits, in one step and with no list of waiters. */
public final class InForkJoinTask {
  /** The statuses that tell the caller why the task is not done. */
  private static final int TIMED_OUT = 0;

  private static final int INTERRUPTED = 1 << 16;

  private InForkJoinTask() {}

  /**
   * Returns the task's status.
   *
   * @param deadline by the thread's own clock, or zero for none
   */
  public static int awaitDone(
      ForkJoinTask<?> task,
      @Nullable ForkJoinPoolModel pool,
      int compensation,
      boolean interruptible,
      long deadline) {
    Crew crew = pool == null ? null : ForkJoinPoolModel.crewOf(pool);
    long nanos = deadline == 0 ? Wait.FOREVER : deadline - Vm.ownClock();
    Context.beginWait(Context.waiting(deadline != 0));
    Vm.blockingAction(task);
    Context.endWait();
    int status = Tasks.statusOf(task);
    if (status >= 0 && crew != null && crew.stopped && Interrupts.isPending()) {
      task.cancel(true);
      status = Tasks.statusOf(task);
    } else if (interruptible && Wait.isInterrupted(status < 0)) {
      status = INTERRUPTED;
    } else if (status >= 0) {
      Wait.timeOut(nanos, task, null);
      status = TIMED_OUT;
    }
    if (crew != null) {
      Blocking.end(compensation);
    }
    return status;
  }
}
