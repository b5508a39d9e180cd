package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.model.time.Agenda;
import dev.baton.check.vm.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The workers and the queue of a fixed, cached or scheduled pool that a program uses only through
 * its interface. A task costs one step to hand in and one to take out.
 */
@SuppressWarnings("ReferenceEquality")
final class Shift {
  /** The size of a cached pool, which has no queue: a task goes to an idle worker or a new one. */
  static final int CACHED = Integer.MAX_VALUE;

  private static final long KEEP_ALIVE = TimeUnit.SECONDS.toNanos(60);

  final Agenda queue = new Agenda(Agenda.Ties.OLDEST);

  /** The object that the program knows. */
  private final Object pool;

  private final int size;
  private final ThreadFactory factory;

  /** Counts a worker from before its thread is made. */
  private int workers;

  private Thread[] threads = {};
  private int idle;

  private boolean shutdown;
  private boolean stopped;

  /** The thread that has shut the pool down. */
  private @Nullable Thread closer;

  Shift(Object pool, int size, ThreadFactory factory) {
    this.pool = pool;
    this.size = size;
    this.factory = factory;
  }

  void execute(Runnable task) {
    admit();
    if (size == CACHED ? idle > queue.size() : workers == size) {
      queue.add(task, 0);
    } else {
      hire(task);
    }
  }

  void schedule(Runnable task, long time) {
    admit();
    enqueue(task, time);
  }

  /** Puts a periodic task back, unless the pool is shut down. */
  boolean repeat(Runnable task, long time) {
    Vm.action(null);
    boolean open = !shutdown;
    if (open) {
      enqueue(task, time);
    }
    return open;
  }

  /** A scheduled pool queues every task, and grows with each until it is full. */
  private void enqueue(Runnable task, long time) {
    queue.add(task, time);
    if (workers < size) {
      hire(null);
    }
  }

  /**
   * What follows may start a thread, which is a shared action even if the pool is still private.
   */
  private void admit() {
    Vm.action(null);
    noticeContention();
    if (shutdown) {
      throw new RejectedExecutionException("Task rejected from a pool that is shut down");
    }
    Vm.note("hands a task to", pool);
  }

  private void hire(@Nullable Runnable first) {
    workers++;
    boolean wasOpen = !shutdown;
    Thread thread = null;
    try {
      thread = factory.newThread(new Worker(first));
    } finally {
      if (thread == null) {
        Vm.notice(Feature.POOL_INSIDES);
      }
    }
    if (thread == null) {
      return;
    }
    if (!(factory instanceof ExecutorsCalls.Factory)) {
      Vm.action(null);
    }
    if (wasOpen && shutdown) {
      Vm.notice(Feature.POOL_INSIDES); // The JDK's pool may now drop the thread, and its task.
    }
    threads = Rows.with(threads, thread);
    ThreadModel.launchInStep(ThreadModel.of(thread));
  }

  private final class Worker implements Runnable {
    private @Nullable Runnable first;

    Worker(@Nullable Runnable first) {
      this.first = first;
    }

    @Override
    public void run() {
      Runnable task = first;
      first = null;
      try {
        for (task = task != null ? task : next(); task != null; task = next()) {
          resetInterrupt();
          task.run();
        }
      } catch (RuntimeException | Error failure) {
        replace();
        throw failure;
      }
    }
  }

  /** A task begins interrupted just if the pool is stopped, whose own interrupt may yet follow. */
  private void resetInterrupt() {
    if (Interrupts.occur()) {
      Vm.action(null);
      if (stopped) {
        Interrupts.set(ThreadModel.currentThread());
      } else {
        Interrupts.take();
      }
    }
  }

  /** Returns null once the running worker has left the pool. */
  private @Nullable Runnable next() {
    if (size == CACHED) {
      Vm.action(pool);
      idle++;
    }
    Vm.blockingAction(pool);
    Context.endWait();
    idle -= size == CACHED ? 1 : 0;
    Runnable task = queue.take();
    if (task != null) {
      return task;
    }
    if (!shutdown) {
      Wait.timeOut(size == CACHED ? KEEP_ALIVE : Wait.FOREVER, pool, null);
    }
    leave();
    return null;
  }

  private void leave() {
    workers--;
    threads = Rows.without(threads, Thread.currentThread());
  }

  /** A task that is handed in between the two steps gets a new worker, ahead of the queue. */
  private void replace() {
    Vm.action(pool);
    leave();
    Vm.action(null);
    if (workers < size && (!shutdown || queue.size() > 0)) {
      hire(null);
    }
  }

  void shutdown() {
    Vm.action(pool);
    Vm.note("shuts down", pool);
    noticeContention();
    shutdown = true;
    closer = Thread.currentThread();
  }

  /**
   * A real shutdown takes several steps, between which another thread's call can see and do more
   * than this class shows. A call that can come between them can also come after, and is noticed.
   */
  private void noticeContention() {
    if (shutdown && closer != Thread.currentThread()) {
      Vm.notice(Feature.POOL_INSIDES);
    }
  }

  List<Runnable> shutdownNow() {
    shutdown();
    stopped = true;
    // A cached pool's tasks are in its idle workers' hands already, and run interrupted.
    Runnable[] dropped = queue.removeIf(_ -> size != CACHED);
    for (Thread thread : threads) {
      thread.interrupt();
    }
    return new ArrayList<>(Arrays.asList(dropped));
  }

  boolean isShutdown() {
    Vm.action(pool);
    return shutdown;
  }

  boolean isStopped() {
    Vm.action(pool);
    return stopped;
  }

  boolean isTerminated() {
    Vm.action(pool);
    noticeContention();
    return hasEnded();
  }

  private boolean hasEnded() {
    return shutdown && workers == 0 && queue.size() == 0;
  }

  boolean awaitTermination(long nanos) throws InterruptedException {
    return nanos <= 0 ? isTerminated() : Wait.until(this::hasEnded, nanos, pool);
  }
}
