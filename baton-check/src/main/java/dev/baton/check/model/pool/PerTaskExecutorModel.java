package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Stands in for the executor that starts a thread for each task. */
public final class PerTaskExecutorModel extends AbstractExecutorService {
  private final ThreadFactory factory;
  private Thread[] threads = {};
  private boolean shutdown;

  /**
   * Calls under way that hold up the end: a shutdown, or one whose task is about to be rejected.
   */
  private int callers;

  private PerTaskExecutorModel(ThreadFactory factory) {
    this.factory = Objects.requireNonNull(factory);
  }

  static PerTaskExecutorModel create(ThreadFactory factory) {
    return new PerTaskExecutorModel(factory);
  }

  /** The JDK's asks no factory for a thread once it is shut down. Only another's could tell. */
  @Override
  public void execute(Runnable task) {
    start(task);
  }

  private Thread start(Runnable task) {
    Objects.requireNonNull(task);
    if (!ThreadModel.isBuilder(factory) && isShutdown()) {
      Vm.notice(Feature.REJECTIONS);
      throw new RejectedExecutionException();
    }
    Thread thread = factory.newThread(() -> work(task));
    Vm.action(null);
    if (shutdown) {
      Vm.notice(Feature.REJECTIONS);
    } else if (Vm.has(Feature.REJECTIONS)) {
      linger();
    }
    if (shutdown || thread == null) {
      throw new RejectedExecutionException();
    }
    ThreadModel.launchInStep(ThreadModel.of(thread));
    threads = Rows.with(threads, thread);
    return thread;
  }

  /** Starts every task, even if there is no time at all. */
  @Override
  public <T> List<Future<T>> invokeAll(
      Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
      throws InterruptedException {
    return super.invokeAll(tasks, Math.max(unit.toNanos(time), 1), TimeUnit.NANOSECONDS);
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks)
      throws InterruptedException, ExecutionException {
    Rivals<T> rivals = new Rivals<>();
    rivals.compete(tasks, this::start, Wait.FOREVER);
    return rivals.result();
  }

  @Override
  public <T> T invokeAny(Collection<? extends Callable<T>> tasks, long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    Rivals<T> rivals = new Rivals<>();
    if (!rivals.compete(tasks, this::start, unit.toNanos(time))) {
      throw new TimeoutException();
    }
    return rivals.result();
  }

  private void linger() {
    callers++;
    Vm.action(null);
    callers--;
  }

  private void work(Runnable task) {
    try {
      task.run();
    } finally {
      if (Vm.has(Feature.POOL_ENDS) || Wait.isNoticeable()) {
        Vm.action(this);
      } else {
        Vm.release(this);
      }
      threads = Rows.without(threads, Thread.currentThread());
    }
  }

  @Override
  public void shutdown() {
    Vm.action(this);
    Vm.note("shuts down", this);
    boolean first = !shutdown;
    shutdown = true;
    if (first && Vm.has(Feature.POOL_ENDS)) {
      linger();
    }
  }

  @Override
  public List<Runnable> shutdownNow() {
    Vm.notice(Feature.POOL_ENDS);
    shutdown();
    for (Thread thread : threads) {
      thread.interrupt();
    }
    return List.of();
  }

  @Override
  public boolean isShutdown() {
    Vm.action(this);
    return shutdown;
  }

  @Override
  public boolean isTerminated() {
    Vm.notice(Feature.POOL_ENDS);
    Vm.action(this);
    return hasEnded();
  }

  private boolean hasEnded() {
    return shutdown && threads.length == 0 && callers == 0;
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    long nanos = unit.toNanos(time);
    if (nanos != Wait.FOREVER) {
      Vm.notice(Feature.POOL_ENDS);
    }
    return Wait.until(this::hasEnded, nanos, this);
  }

  @Override
  public void close() {
    shutdown();
    boolean interrupted = false;
    for (boolean ended = false; !ended; ) {
      try {
        ended = awaitTermination(Wait.FOREVER, TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        if (!interrupted) {
          shutdownNow();
        }
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
