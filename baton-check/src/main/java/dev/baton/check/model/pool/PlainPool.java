package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.lang.Interrupts;
import dev.baton.check.model.lang.Rows;
import dev.baton.check.model.lang.ThreadModel;
import dev.baton.check.model.lang.Wait;
import dev.baton.check.vm.Feature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A fixed or cached thread pool of which a program uses only what every ExecutorService offers. A
 * task costs one step to hand in and one to take out. A call of any method that this class inherits
 * from ThreadPoolExecutor makes the search begin again with the JDK's own pools.
 */
@SuppressWarnings("ReferenceEquality")
public final class PlainPool extends ThreadPoolExecutor {
  /** The size of a cached pool, which has no queue: a task goes to an idle worker or a new one. */
  static final int CACHED = Integer.MAX_VALUE;

  private static final long KEEP_ALIVE = TimeUnit.SECONDS.toNanos(60);
  private static final BlockingQueue<Runnable> UNUSED = new LinkedBlockingQueue<>();

  private final int size;
  private final ThreadFactory factory;
  private Runnable[] queue = {};

  /** Counts a worker from before its thread is made. */
  private int workers;

  private Thread[] threads = {};
  private int idle;
  private boolean shutdown;
  private boolean stopped;

  PlainPool(int size, ThreadFactory factory) {
    super(size == CACHED ? 0 : size, size, 0, TimeUnit.SECONDS, UNUSED, factory);
    this.size = size;
    this.factory = factory;
  }

  @Override
  public void execute(Runnable task) {
    Objects.requireNonNull(task, "command");
    beforeHiring();
    if (shutdown) {
      throw new RejectedExecutionException("Task rejected from a pool that is shut down");
    }
    Vm.note("hands a task to", this);
    if (size == CACHED ? idle > queue.length : workers == size) {
      queue = Rows.with(queue, task);
    } else {
      hire(task);
    }
  }

  /** Starting a thread is a shared action even if the pool is still private. */
  private void beforeHiring() {
    Vm.action(null);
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
      Vm.action(this);
      idle++;
    }
    Vm.blockingAction(this);
    idle -= size == CACHED ? 1 : 0;
    if (queue.length > 0) {
      Runnable task = queue[0];
      queue = Rows.without(queue, task);
      Interrupts.take();
      return task;
    }
    if (!shutdown) {
      Wait.timeOut(size == CACHED ? KEEP_ALIVE : Wait.FOREVER, this, null);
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
    Vm.action(this);
    leave();
    beforeHiring();
    if (workers < size && (!shutdown || queue.length > 0)) {
      hire(null);
    }
  }

  @Override
  public void shutdown() {
    Vm.action(this);
    Vm.note("shuts down", this);
    shutdown = true;
  }

  @Override
  public List<Runnable> shutdownNow() {
    Vm.action(this);
    Vm.note("stops", this);
    shutdown = true;
    stopped = true;
    Runnable[] dropped = {};
    if (size != CACHED) {
      dropped = queue;
      queue = new Runnable[0];
    } else if (queue.length > 0) {
      Vm.notice(Feature.POOL_INSIDES); // These are handed over, and must run interrupted.
    }
    for (Thread thread : threads) {
      thread.interrupt();
    }
    return new ArrayList<>(Arrays.asList(dropped));
  }

  @Override
  public boolean isShutdown() {
    Vm.action(this);
    return shutdown;
  }

  @Override
  public boolean isTerminated() {
    Vm.action(this);
    return hasEnded();
  }

  private boolean hasEnded() {
    return shutdown && workers == 0 && queue.length == 0;
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    long nanos = unit.toNanos(time);
    Vm.blockingAction(this);
    if (!hasEnded() && nanos > 0) {
      Interrupts.throwIfPending();
      Wait.timeOut(nanos, this, null);
    }
    return hasEnded();
  }
}
