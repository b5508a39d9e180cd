package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import java.lang.reflect.Method;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountedCompleter;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** What a pool does with a ForkJoinTask that its public methods do not offer. */
@SuppressWarnings("ReferenceEquality")
final class Tasks {
  static final String UNKNOWN = "this JDK's ForkJoinTask is not the one that the checker knows";

  private static final long STATUS = Heap.offsetOf(ForkJoinTask.class, "status");
  private static final long COMPLETER = Heap.offsetOf(CountedCompleter.class, "completer");
  private static final Method EXECUTE = findExecute();

  private Tasks() {}

  private static Method findExecute() {
    try {
      return ForkJoinTask.class.getDeclaredMethod("doExec");
    } catch (NoSuchMethodException e) {
      throw Vm.unsupported(UNKNOWN);
    }
  }

  /** Runs a task, which keeps whatever it throws. */
  static void run(ForkJoinTask<?> task) {
    if (task instanceof Unjoined unjoined) {
      unjoined.exec();
      return;
    }
    try {
      Heap.invoke(EXECUTE, task, new Object[0]);
    } catch (Throwable escaped) {
      Vm.dieOf(escaped, escaped instanceof AssertionError);
    }
  }

  private static @Nullable ForkJoinPoolModel poolOfRunningThread() {
    return Thread.currentThread() instanceof WorkerThreadModel worker ? worker.pool : null;
  }

  static boolean isStage(ForkJoinTask<?> task) {
    Object body = task instanceof Unjoined unjoined ? unjoined.action : task;
    return body instanceof CompletableFuture.AsynchronousCompletionTask;
  }

  /** Negative once the task is done. Reading it is part of the step that is under way. */
  static int statusOf(ForkJoinTask<?> task) {
    return (int) Heap.bitsOf(Heap.load(task, STATUS, 'I'), 'I');
  }

  /** Whether a task is another, or one whose completion counts towards it. */
  static boolean completes(ForkJoinTask<?> task, ForkJoinTask<?> root) {
    Object at = task;
    while (at != root && at instanceof CountedCompleter) {
      at = Heap.load(at, COMPLETER, 'L');
    }
    return at == root;
  }

  /** A task that nobody can join, so that its failure goes to the worker's handler. */
  @SuppressWarnings("serial")
  static final class Unjoined extends ForkJoinTask<@Nullable Void> {
    private final Runnable action;

    Unjoined(Runnable action) {
      this.action = action;
    }

    @Override
    public @Nullable Void getRawResult() {
      return null;
    }

    @Override
    protected void setRawResult(@Nullable Void value) {}

    @Override
    protected boolean exec() {
      if (!isStage(this)) {
        // The JDK's stages are tasks themselves. Any other action gets this wrapper's services.
        Thread.interrupted();
        if (ForkJoinPoolModel.poolIsStopping(poolOfRunningThread())) {
          return true;
        }
      }
      try {
        action.run();
      } catch (Throwable failure) {
        Thread self = Thread.currentThread();
        self.getUncaughtExceptionHandler().uncaughtException(self, failure);
      }
      return true;
    }
  }
}
