package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import java.util.concurrent.CountedCompleter;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * The workers of a fork-join pool. One is started when there is a task and room for it, and ends
 * some time after it finds none; one that waits in a join or a managed block may leave its room to
 * a spare one.
 *
 * <p>The common pool's size depends on the machine, so it has room for all. Each of its workers
 * runs only the task that it was started for, until one is seen to keep something for the next.
 */
@SuppressWarnings("ReferenceEquality")
final class Crew {
  private static int pools;

  final ForkJoinPoolModel pool;
  final ForkJoinPoolModel.ForkJoinWorkerThreadFactory factory;
  final Thread.@Nullable UncaughtExceptionHandler handler;
  final boolean isCommon;
  final boolean firstInFirstOut;
  final Backlog backlog = new Backlog();
  int parallelism;

  /** Workers that are started or about to be, and have not yet found that there is no task. */
  int working;

  /** Workers in a join or a managed block, and those of them that have left their room. */
  private int blocked;

  private int spares;

  /** Workers that have found no task and may yet stay, in a program that can know that all have. */
  private int idle;

  /** Idle workers that are called back to work, and count as working again. */
  private int recalled;

  /**
   * Threads that hold up the pool's end, such as a worker that has to run {@code onTermination}.
   */
  int leaving;

  /** Delayed tasks that a shutdown waits for. */
  int delayed;

  boolean shutdown;
  boolean stopped;
  private int number;
  private int named;

  Crew(
      ForkJoinPoolModel pool,
      ForkJoinPoolModel.ForkJoinWorkerThreadFactory factory,
      Thread.@Nullable UncaughtExceptionHandler handler,
      boolean firstInFirstOut,
      boolean isCommon) {
    this.pool = pool;
    this.factory = factory;
    this.handler = handler;
    this.firstInFirstOut = firstInFirstOut;
    this.isCommon = isCommon;
    if (!isCommon && Vm.has(Feature.THREAD_NUMBERS)) {
      Vm.action(null);
      number = ++pools;
    }
  }

  String nextName() {
    if (Vm.has(Feature.THREAD_NUMBERS)) {
      Vm.action(null);
      named++;
    }
    return (isCommon ? "ForkJoinPool.commonPool" : "ForkJoinPool-" + number) + "-worker-" + named;
  }

  boolean isOwnWorker() {
    return Thread.currentThread() instanceof WorkerThreadModel worker && worker.pool == pool;
  }

  boolean isQuiescent() {
    return working == 0 && backlog.items.length == 0;
  }

  boolean isTerminated() {
    return shutdown && isQuiescent() && idle + leaving == 0 && (delayed == 0 || stopped);
  }

  /** Queues a task. One from outside is refused after a shutdown. */
  void push(ForkJoinTask<?> task, boolean mayRefuse) {
    if (isCommon) {
      Vm.assume("the common pool has a worker for every task");
    }
    Vm.action(null);
    if (mayRefuse && shutdown && !isOwnWorker()) {
      throw new RejectedExecutionException();
    }
    Backlog.Item item = new Backlog.Item(task, isOwnWorker());
    backlog.items = Rows.with(backlog.items, item);
    hireFor(item);
  }

  private void hireFor(Backlog.Item item) {
    if (!isCommon && working - spares >= parallelism) {
      return;
    }
    working++;
    if (idle > 0) {
      idle--;
      recalled++;
      return;
    }
    WorkerThreadModel worker = factory.newThread(pool);
    if (worker == null) {
      throw Vm.unsupported("a ForkJoinPool's factory makes no thread");
    }
    item.worker = runsOne() ? worker : null;
    if (factory == ForkJoinPoolModel.defaultForkJoinWorkerThreadFactory) {
      ThreadModel.launchInStep(ThreadModel.of(worker));
    } else {
      ThreadModel.launch(ThreadModel.of(worker));
    }
  }

  private boolean runsOne() {
    return isCommon && !Vm.has(Feature.WORKER_REUSE);
  }

  /** All that a worker does between its two hooks. */
  void work(WorkerThreadModel self) {
    ForkJoinPoolModel.WorkQueue queue = self.workQueue;
    boolean runsOne = runsOne();
    if (runsOne) {
      Context.runOneTask();
    }
    Vm.action(null);
    queue.task = runsOne ? steal(backlog.assignedTo(self)) : awaitNext();
    for (ForkJoinTask<?> task = queue.task; task != null; task = queue.task) {
      // In a stopped pool, a worker and whoever empties the queues compete for each task.
      if (stopped && Vm.choose(2) == 0) {
        task.cancel(false);
      } else {
        Tasks.run(task);
      }
      if (runsOne && (Context.hasThreadLocals() || Interrupts.isPending())) {
        Vm.notice(Feature.WORKER_REUSE);
      }
      if (runsOne && !Vm.has(Feature.TASK_COUNTS)) {
        Vm.release(null);
      } else {
        Vm.action(null);
      }
      queue.task = runsOne ? null : awaitNext();
    }
    working -= runsOne ? 1 : 0;
    leaving += self.getClass() == WorkerThreadModel.class ? 0 : 1;
  }

  /**
   * Returns null once the running worker has left. One that is slow to look for a task stands for
   * an idle one, unless the program can see that the pool is quiet.
   */
  private @Nullable ForkJoinTask<?> awaitNext() {
    ForkJoinTask<?> task = next();
    for (; task == null; task = next()) {
      working--;
      if (shutdown || !Vm.has(Feature.TASK_COUNTS)) {
        return null;
      }
      idle++;
      Vm.action(null);
      if (recalled == 0) {
        idle--;
        return null;
      }
      recalled--;
      Interrupts.take();
    }
    return task;
  }

  void retire() {
    Vm.action(null);
    leaving--;
  }

  /** Takes one of the running thread's own tasks, or else steals one. */
  @Nullable ForkJoinTask<?> next() {
    Backlog.Item own = backlog.own(firstInFirstOut);
    return own != null ? backlog.take(own) : steal(Backlog.any(backlog.heads()));
  }

  private @Nullable ForkJoinTask<?> steal(Backlog.@Nullable Item item) {
    if (Thread.currentThread() instanceof WorkerThreadModel self && self.pool == pool) {
      self.workQueue.victim = item != null && item.forked ? item.pusher : null;
    }
    return backlog.take(item);
  }

  /**
   * Runs tasks that bring another's end nearer, and returns its status. The joiner's own are run,
   * and those of other threads may be.
   */
  int help(ForkJoinTask<?> joined, int most) {
    for (int helped = 0; ; helped += most == Integer.MAX_VALUE ? 0 : 1) {
      Vm.action(null);
      int status = Tasks.statusOf(joined);
      Backlog.Item item = status < 0 || helped == most ? null : helpful(joined);
      if (item == null) {
        return status;
      }
      if (item.pusher == Thread.currentThread() || !isOwnWorker()) {
        Tasks.run(Objects.requireNonNull(backlog.take(item)));
      } else {
        ForkJoinPoolModel.WorkQueue own = ((WorkerThreadModel) Thread.currentThread()).workQueue;
        Thread victim = own.victim;
        Tasks.run(Objects.requireNonNull(steal(item)));
        own.victim = victim;
      }
    }
  }

  /** Whether a thread works on a task from the running worker's queue, or from such a thief's. */
  private static boolean isThief(Thread thread) {
    Thread link = thread;
    for (int most = Vm.slots(); most > 0 && link instanceof WorkerThreadModel thief; most--) {
      link = thief.workQueue.victim;
      if (link == Thread.currentThread()) {
        return true;
      }
    }
    return false;
  }

  private Backlog.@Nullable Item helpful(ForkJoinTask<?> joined) {
    Backlog.Item own =
        joined instanceof CountedCompleter ? backlog.own(false) : backlog.find(joined);
    if (own != null && own.pusher == Thread.currentThread() && Tasks.completes(own.task, joined)) {
      return own;
    }
    Backlog.Item[] candidates = {};
    for (Backlog.Item head : backlog.heads()) {
      boolean fromThief =
          head.pusher instanceof WorkerThreadModel thief && thief.workQueue.task == joined;
      if (joined instanceof CountedCompleter
          ? Tasks.completes(head.task, joined)
          : isOwnWorker() && (fromThief || head.task == joined || isThief(head.pusher))) {
        candidates = Rows.with(candidates, head);
      }
    }
    int chosen = Vm.choose(candidates.length + 1);
    return chosen == 0 ? null : candidates[chosen - 1];
  }

  /**
   * The running worker is about to wait. Call as part of an action. The JDK's pool is sure to make
   * a spare only if no other worker can run.
   */
  int beginBlocking() {
    if (isCommon) {
      return Blocking.UNMANAGED;
    }
    if (++blocked < parallelism + spares && Vm.choose(2) == 0) {
      return Blocking.WITHOUT_SPARE;
    }
    spares++;
    if (backlog.items.length > 0) {
      hireFor(backlog.items[0]);
    }
    return Blocking.WITH_SPARE;
  }

  void endBlocking(int blocking) {
    Vm.action(null);
    blocked--;
    spares -= blocking == Blocking.WITH_SPARE ? 1 : 0;
  }

  /** Even a pool without work ends only some time after it is seen to be shut down. */
  void shutDown() {
    Vm.action(null);
    if (isCommon || shutdown) {
      return;
    }
    shutdown = true;
    if (Vm.has(Feature.POOL_ENDS)) {
      leaving++;
      retire();
    }
  }

  /** Interrupts what runs, and then cancels what is still queued. */
  void stop() {
    Vm.notice(Feature.INTERRUPTS);
    Vm.action(null);
    shutdown = true;
    stopped = true;
    Thread[] workers = {};
    for (int slot = 0; slot < Vm.slots(); slot++) {
      if (Vm.threadAt(slot) instanceof WorkerThreadModel worker && worker.pool == pool) {
        workers = Rows.with(workers, worker);
      }
    }
    leaving++;
    for (Thread worker : workers) {
      if (worker != Thread.currentThread()) {
        worker.interrupt();
      }
    }
    while (true) {
      Vm.action(null);
      ForkJoinTask<?> dropped = backlog.take(Backlog.any(backlog.heads()));
      if (dropped == null) {
        break;
      }
      dropped.cancel(false);
    }
    leaving--;
  }

  /** The switch point before reading how busy the pool is. */
  void look() {
    Vm.notice(Feature.TASK_COUNTS);
    Vm.action(null);
  }

  /** Perhaps runs queued tasks, until nobody else has any. Returns false if the time runs out. */
  boolean awaitQuiescence(long nanos) {
    Vm.notice(Feature.TASK_COUNTS);
    while (true) {
      Vm.blockingAction(null);
      if (backlog.items.length == 0 && working == (isOwnWorker() ? 1 : 0)) {
        return true;
      }
      ForkJoinTask<?> task = backlog.items.length > 0 && Vm.choose(2) == 0 ? next() : null;
      if (task == null) {
        Wait.timeOut(nanos, pool, null);
        return false;
      }
      Tasks.run(task);
    }
  }
}
