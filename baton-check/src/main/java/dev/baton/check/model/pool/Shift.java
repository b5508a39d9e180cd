package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.model.trim.Agenda;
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

  final Agenda queue = new Agenda();

  /** The object that the program knows. */
  private final Object pool;

  private final int size;
  private final ThreadFactory factory;

  /** Counts a worker from before its thread is made. */
  private int workers;

  private Thread[] threads = {};
  private int idle;

  /** Threads in the middle of handing in a task, which keep the pool from ending. */
  private int callers;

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
    if (!admit(1)) {
      throw rejection();
    } else if (size == CACHED ? idle > queue.sizeNow() : workers == size) {
      queue.addNow(task, 0);
    } else {
      hire(task);
    }
  }

  /** Queues a task even if there is room for a worker. Returns false if a shutdown came between. */
  boolean schedule(Runnable task, long time) {
    if (!admit(0)) {
      return false;
    }
    queue.addNow(task, time);
    if (workers < size) {
      hire(null);
    }
    return true;
  }

  /**
   * What follows may start a thread, which is a shared action even if the pool is still private.
   * Returns false if the pool is shut down in the middle of the call, which takes two steps only in
   * a program that has a task rejected.
   */
  private boolean admit(int weight) {
    Vm.action(null);
    noticeContention();
    if (shutdown) {
      Vm.notice(Feature.REJECTIONS);
      throw rejection();
    }
    if (Vm.has(Feature.REJECTIONS)) {
      callers += weight;
      Vm.action(null);
      callers -= weight;
    }
    Vm.note("hands a task to", pool);
    return !shutdown;
  }

  private static RejectedExecutionException rejection() {
    return new RejectedExecutionException("Task rejected from a pool that is shut down");
  }

  private void hire(@Nullable Runnable first) {
    workers++;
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
    threads = Rows.with(threads, thread);
    ThreadModel.launchInStep(ThreadModel.of(thread));
    if (stopped) {
      Interrupts.set(ThreadModel.of(thread));
    }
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
          task.run();
        }
      } catch (RuntimeException | Error failure) {
        replace();
        throw failure;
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
    idle -= size == CACHED ? 1 : 0;
    Runnable task = queue.takeNow();
    if (task != null) {
      Interrupts.take();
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
    if (workers < size && (!shutdown || queue.sizeNow() > 0)) {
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
    if (size == CACHED && queue.sizeNow() > 0) {
      Vm.notice(Feature.POOL_INSIDES); // These are handed over, and must run interrupted.
    }
    Runnable[] dropped = queue.removeNow(_ -> true);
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
    return shutdown && workers == 0 && callers == 0 && queue.sizeNow() == 0;
  }

  boolean awaitTermination(long nanos) throws InterruptedException {
    Wait.begin();
    boolean waits = !hasEnded();
    Vm.blockingAction(pool);
    if (nanos <= 0) {
      noticeContention();
    }
    return nanos <= 0 ? hasEnded() : Wait.end(waits, hasEnded(), nanos, pool);
  }
}
