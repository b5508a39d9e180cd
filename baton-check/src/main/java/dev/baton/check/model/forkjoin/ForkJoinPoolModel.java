package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.forkjoin.DelaySchedulerModel.ScheduledForkJoinTask;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.RunnableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.concurrent.ForkJoinPool}, under the JDK's own ForkJoinTask. The
 * members that are not public are those that the JDK's other classes call.
 */
@SuppressWarnings("ReferenceEquality")
public class ForkJoinPoolModel extends AbstractExecutorService implements ScheduledExecutorService {
  public static final ForkJoinWorkerThreadFactory defaultForkJoinWorkerThreadFactory =
      pool -> new WorkerThreadModel(null, pool, !crewOf(pool).isCommon);

  static final ForkJoinPoolModel common = new ForkJoinPoolModel(true);

  private static final int MOST_PARALLELISM = 0x7FFF;

  private final Crew crew;

  /** Stands in for the JDK's interface of this name. */
  public interface ForkJoinWorkerThreadFactory {
    @Nullable WorkerThreadModel newThread(ForkJoinPoolModel pool);
  }

  /** Stands in for the JDK's interface of this name. */
  public interface ManagedBlocker {
    boolean block() throws InterruptedException;

    boolean isReleasable();
  }

  /** The running thread's part of a pool's backlog. */
  static final class WorkQueue {
    private final Crew crew;

    /** What the worker has taken from the backlog, or was started for. */
    @Nullable ForkJoinTask<?> task;

    /** The worker that it has last stolen from, which may help it while it waits in a join. */
    @Nullable Thread victim;

    WorkQueue(Crew crew) {
      this.crew = crew;
    }

    void push(ForkJoinTask<?> task, ForkJoinPoolModel pool, boolean internal) {
      crew.push(task, false);
    }

    boolean tryUnpush(ForkJoinTask<?> task, boolean internal) {
      Vm.action(null);
      Backlog.Item newest = crew.backlog.own(false);
      return newest != null && newest.task == task && crew.backlog.take(newest) != null;
    }

    int queueSize() {
      Vm.action(null);
      return crew.backlog.countOwn();
    }

    @Nullable ForkJoinTask<?> peek() {
      Vm.action(null);
      Backlog.Item next = crew.backlog.own(crew.firstInFirstOut);
      return next == null ? null : next.task;
    }

    @Nullable ForkJoinTask<?> nextLocalTask() {
      Vm.action(null);
      return crew.backlog.take(crew.backlog.own(crew.firstInFirstOut));
    }

    int helpComplete(ForkJoinTask<?> task, boolean internal, int most) {
      return crew.help(task, most);
    }
  }

  private ForkJoinPoolModel(boolean isCommon) {
    crew = new Crew(this, defaultForkJoinWorkerThreadFactory, null, false, isCommon);
    crew.parallelism = 2;
  }

  public ForkJoinPoolModel() {
    this(Runtime.getRuntime().availableProcessors());
  }

  public ForkJoinPoolModel(int parallelism) {
    this(parallelism, defaultForkJoinWorkerThreadFactory, null, false);
  }

  @SuppressWarnings("this-escape")
  public ForkJoinPoolModel(
      int parallelism,
      ForkJoinWorkerThreadFactory factory,
      Thread.@Nullable UncaughtExceptionHandler handler,
      boolean asyncMode) {
    if (parallelism <= 0 || parallelism > MOST_PARALLELISM) {
      throw new IllegalArgumentException();
    }
    crew = new Crew(this, Objects.requireNonNull(factory), handler, asyncMode, false);
    crew.parallelism = parallelism;
  }

  static Crew crewOf(ForkJoinPoolModel pool) {
    return pool.crew;
  }

  public static ForkJoinPoolModel commonPool() {
    return common;
  }

  static ForkJoinPoolModel asyncCommonPool() {
    return common;
  }

  public static int getCommonPoolParallelism() {
    return common.getParallelism();
  }

  public int getParallelism() {
    if (crew.isCommon) {
      Vm.assume("the common pool gives its parallelism as " + crew.parallelism);
    }
    return crew.parallelism;
  }

  public ForkJoinWorkerThreadFactory getFactory() {
    return crew.factory;
  }

  public Thread.@Nullable UncaughtExceptionHandler getUncaughtExceptionHandler() {
    return crew.handler;
  }

  public boolean getAsyncMode() {
    return crew.firstInFirstOut;
  }

  public <T> T invoke(ForkJoinTask<T> task) {
    return push(task).join();
  }

  public void execute(ForkJoinTask<?> task) {
    crew.push(Objects.requireNonNull(task), true);
  }

  @Override
  public void execute(Runnable task) {
    Objects.requireNonNull(task);
    crew.push(task instanceof ForkJoinTask<?> own ? own : new Tasks.Unjoined(task), true);
  }

  public <T> ForkJoinTask<T> submit(ForkJoinTask<T> task) {
    return push(task);
  }

  @Override
  public <T> ForkJoinTask<T> submit(Callable<T> task) {
    return push(adapt(task));
  }

  @Override
  public <T> ForkJoinTask<T> submit(Runnable task, T result) {
    return push(adapt(Executors.callable(task, result)));
  }

  @Override
  public ForkJoinTask<?> submit(Runnable task) {
    return task instanceof ForkJoinTask<?> own ? push(own) : push(adapt(Executors.callable(task)));
  }

  public <T> ForkJoinTask<T> externalSubmit(ForkJoinTask<T> task) {
    return push(task);
  }

  @Override
  @SuppressWarnings("unchecked")
  protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
    return (RunnableFuture<T>) ForkJoinTask.adaptInterruptible(task);
  }

  @Override
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks)
      throws InterruptedException {
    return Batches.invokeAll(this, tasks, Wait.FOREVER);
  }

  @Override
  public <T> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
      throws InterruptedException {
    return Batches.invokeAll(this, tasks, unit.toNanos(time));
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    return Batches.invokeAny(this, tasks, Wait.FOREVER);
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    return Batches.invokeAny(this, tasks, unit.toNanos(time));
  }

  private static <T> ForkJoinTask<T> adapt(Callable<T> task) {
    return Thread.currentThread() instanceof WorkerThreadModel
        ? ForkJoinTask.adapt(task)
        : ForkJoinTask.adaptInterruptible(task);
  }

  private <T> ForkJoinTask<T> push(ForkJoinTask<T> task) {
    crew.push(Objects.requireNonNull(task), true);
    return task;
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return repeat(task, unit.toNanos(delay), 0);
  }

  @Override
  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return scheduleDelayedTask(
        new ScheduledForkJoinTask<>(unit.toNanos(delay), 0, null, task, this));
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable task, long delay, long period, TimeUnit unit) {
    return repeat(task, unit.toNanos(delay), Clock.periodOf(period, unit));
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable task, long delay, long period, TimeUnit unit) {
    return repeat(task, unit.toNanos(delay), -Clock.periodOf(period, unit));
  }

  private ScheduledFuture<?> repeat(Runnable task, long delay, long period) {
    return scheduleDelayedTask(new ScheduledForkJoinTask<>(delay, period, task, null, this));
  }

  final <T> ScheduledForkJoinTask<T> scheduleDelayedTask(ScheduledForkJoinTask<T> task) {
    if (!task.schedule()) {
      throw new RejectedExecutionException();
    }
    return task;
  }

  @Override
  public void shutdown() {
    crew.shutDown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    if (!crew.isCommon) {
      crew.stop();
    }
    return Collections.emptyList();
  }

  @Override
  public boolean isShutdown() {
    Vm.action(null);
    return crew.shutdown;
  }

  @Override
  public boolean isTerminated() {
    Vm.notice(Feature.POOL_ENDS);
    Vm.action(null);
    return crew.isTerminated();
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    long nanos = unit.toNanos(time);
    if (crew.isCommon) {
      Wait.checkInterrupt();
      crew.awaitQuiescence(nanos);
      return false;
    }
    if (nanos != Wait.FOREVER) {
      Vm.notice(Feature.POOL_ENDS);
    }
    return Wait.until(crew::isTerminated, nanos, this);
  }

  @Override
  public void close() {
    if (!crew.isCommon) {
      super.close();
    }
  }

  public boolean awaitQuiescence(long time, TimeUnit unit) {
    return crew.awaitQuiescence(unit.toNanos(time));
  }

  public boolean isQuiescent() {
    crew.look();
    return crew.isQuiescent();
  }

  public long getQueuedTaskCount() {
    Vm.action(null);
    return crew.backlog.count(true);
  }

  public int getQueuedSubmissionCount() {
    Vm.action(null);
    return crew.backlog.count(false);
  }

  public boolean hasQueuedSubmissions() {
    return getQueuedSubmissionCount() > 0;
  }

  public static void managedBlock(ManagedBlocker blocker) throws InterruptedException {
    Crew crew = Blocking.ownCrew();
    boolean done = false;
    while (!done && !blocker.isReleasable()) {
      if (crew == null) {
        done = blocker.block();
        continue;
      }
      Vm.action(null);
      if (crew.stopped) {
        throw new InterruptedException();
      }
      int blocking = crew.beginBlocking();
      try {
        done = blocker.block();
      } finally {
        crew.endBlocking(blocking);
      }
    }
  }

  /** A worker that waits for a CompletableFuture may first run the oldest such task of its own. */
  static void helpAsyncBlocker(Executor executor, ManagedBlocker blocker) {
    Backlog backlog = executor instanceof ForkJoinPoolModel pool ? pool.crew.backlog : null;
    while (backlog != null && backlog.own(true) != null && !blocker.isReleasable()) {
      Vm.action(null);
      Backlog.Item oldest = backlog.own(true);
      if (oldest == null || !Tasks.isStage(oldest.task)) {
        return;
      }
      Tasks.run(Objects.requireNonNull(backlog.take(oldest)));
    }
  }

  /** The running worker runs its own queued stages, until it is to stop. */
  public static void runOwnStages(ManagedBlocker stop) {
    helpAsyncBlocker(((WorkerThreadModel) Thread.currentThread()).pool, stop);
  }

  public static boolean hasOwnTasks() {
    return ((WorkerThreadModel) Thread.currentThread()).pool.crew.backlog.own(true) != null;
  }

  final int helpJoin(ForkJoinTask<?> task, WorkQueue queue, boolean internal) {
    int status = crew.help(task, Integer.MAX_VALUE);
    if (status < 0 || !internal) {
      return Math.min(status, 0);
    }
    return crew.beginBlocking();
  }

  final int helpComplete(ForkJoinTask<?> task, WorkQueue queue, boolean internal) {
    return helpJoin(task, queue, internal);
  }

  final WorkQueue externalSubmissionQueue(boolean mayRefuse) {
    return new WorkQueue(crew);
  }

  final @Nullable ForkJoinTask<?> nextTaskFor(WorkQueue queue) {
    Vm.action(null);
    return crew.next();
  }

  static WorkQueue externalQueue(ForkJoinPoolModel pool) {
    return new WorkQueue(pool.crew);
  }

  static WorkQueue commonQueue() {
    return externalQueue(common);
  }

  static boolean poolIsStopping(@Nullable ForkJoinPoolModel pool) {
    if (pool == null || pool.crew.isCommon || !Interrupts.occur()) {
      return false; // Stopping a pool interrupts.
    }
    Vm.action(null);
    return pool.crew.stopped;
  }

  static int helpQuiescePool(@Nullable ForkJoinPoolModel pool, long nanos, boolean interruptible) {
    Crew crew =
        Thread.currentThread() instanceof WorkerThreadModel own ? own.pool.crew : common.crew;
    return crew.awaitQuiescence(nanos) ? 1 : 0;
  }
}
