package dev.baton.check.model.forkjoin;

import dev.baton.check.model.thread.ThreadModel;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.concurrent.ForkJoinWorkerThread}. */
public class WorkerThreadModel extends Thread {
  final ForkJoinPoolModel pool;
  final ForkJoinPoolModel.WorkQueue workQueue;

  protected WorkerThreadModel(ForkJoinPoolModel pool) {
    this(null, pool, true);
  }

  @SuppressWarnings("this-escape")
  protected WorkerThreadModel(
      @Nullable ThreadGroup group, ForkJoinPoolModel pool, boolean keepsThreadLocals) {
    super(group, null, "", 0, keepsThreadLocals);
    this.pool = pool;
    Crew crew = ForkJoinPoolModel.crewOf(pool);
    workQueue = new ForkJoinPoolModel.WorkQueue(crew);
    ThreadModel.makeTransientWorker(ThreadModel.of(this), crew.nextName());
    if (crew.handler != null) {
      super.setUncaughtExceptionHandler(crew.handler);
    }
  }

  public ForkJoinPoolModel getPool() {
    return pool;
  }

  public int getQueuedTaskCount() {
    return workQueue.queueSize();
  }

  protected void onStart() {}

  protected void onTermination(@Nullable Throwable failure) {}

  @Override
  public void run() {
    Crew crew = ForkJoinPoolModel.crewOf(pool);
    onStart();
    crew.work(this);
    if (getClass() != WorkerThreadModel.class) {
      onTermination(null);
      crew.retire();
    }
  }

  /** The JDK asks this before it spins, and does not spin if so. */
  static boolean hasKnownQueuedWork() {
    return true;
  }
}
