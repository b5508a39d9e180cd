package dev.baton.check.model.trim;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.vm.Feature;
import java.lang.invoke.VarHandle;

/** Keeps a ThreadPoolExecutor from counting its tasks, until the program asks for such a count. */
@RunsAs(Origin.TRUSTED)
public final class InThreadPool {
  private static final VarHandle COMPLETED =
      Handles.find("java.util.concurrent.ThreadPoolExecutor$Worker", "completedTasks", long.class);

  private InThreadPool() {}

  public static void setCompletedTasks(Object worker, long count) {
    if (Vm.has(Feature.TASK_COUNTS)) {
      COMPLETED.setVolatile(worker, count);
    }
  }

  /** A worker whose flag is hidden is only interrupted once more, which it cannot tell. */
  public static boolean isInterrupted(Thread worker) {
    return Interrupts.isSet(ThreadModel.of(worker));
  }

  public static void beforeGetTaskCount() {
    Vm.notice(Feature.TASK_COUNTS);
  }

  public static void beforeGetCompletedTaskCount() {
    Vm.notice(Feature.TASK_COUNTS);
  }

  public static void beforeToString() {
    Vm.notice(Feature.TASK_COUNTS);
  }

  public static void beforeAny(Object pool) {
    if (pool instanceof Plain) {
      Vm.notice(Feature.POOL_INSIDES);
    }
  }
}
