package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.future.FutureTaskModel;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.time.Agenda;
import dev.baton.check.model.trim.Plain;
import dev.baton.check.vm.Feature;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RunnableScheduledFuture;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/**
 * A scheduled pool, as {@link PlainPool} is a fixed one. The JDK's takes over if a clock is read.
 */
final class PlainScheduler extends ScheduledThreadPoolExecutor implements Plain {
  private final Shift shift;

  PlainScheduler(int size, ThreadFactory factory) {
    super(size, factory);
    shift = new Shift(this, size, factory);
  }

  private final class Job<V> extends FutureTask<V> implements RunnableScheduledFuture<V> {
    /** Zero for a task that runs once, and negated for a fixed delay. */
    private final long period;

    Job(Callable<V> task, long period) {
      super(task);
      this.period = period;
    }

    /** A task that a worker holds when the pool is stopped may be cancelled, and not run. */
    @Override
    public void run() {
      if (isPeriodic() ? shift.isShutdown() : Interrupts.occur() && shift.isStopped()) {
        cancel(false);
      } else if (!isPeriodic()) {
        super.run();
      } else if (runAndReset() && !shift.repeat(this, -period)) {
        cancel(false);
      }
    }

    @Override
    public boolean isPeriodic() {
      return period != 0;
    }

    @Override
    public long getDelay(TimeUnit unit) {
      Vm.notice(Feature.CLOCK);
      return 0;
    }

    @Override
    public int compareTo(Delayed other) {
      return (int) getDelay(TimeUnit.SECONDS);
    }
  }

  private <V> ScheduledFuture<V> add(Callable<V> task, long delay, long period) {
    Job<V> job = new Job<>(task, period);
    shift.schedule(job, Math.max(delay, 0));
    return job;
  }

  @Override
  public ScheduledFuture<?> schedule(Runnable task, long delay, TimeUnit unit) {
    return add(Executors.callable(task), unit.toNanos(delay), 0);
  }

  @Override
  public <V> ScheduledFuture<V> schedule(Callable<V> task, long delay, TimeUnit unit) {
    return add(task, unit.toNanos(delay), 0);
  }

  @Override
  public ScheduledFuture<?> scheduleAtFixedRate(
      Runnable task, long delay, long period, TimeUnit unit) {
    return add(Executors.callable(task), unit.toNanos(delay), Clock.periodOf(period, unit));
  }

  @Override
  public ScheduledFuture<?> scheduleWithFixedDelay(
      Runnable task, long delay, long period, TimeUnit unit) {
    return add(Executors.callable(task), unit.toNanos(delay), -Clock.periodOf(period, unit));
  }

  @Override
  public void execute(Runnable task) {
    var unused = submit(task);
  }

  @Override
  public Future<?> submit(Runnable task) {
    return add(Executors.callable(task), 0, 0);
  }

  @Override
  public <T> Future<T> submit(Runnable task, T result) {
    return add(Executors.callable(task, result), 0, 0);
  }

  @Override
  public <T> Future<T> submit(Callable<T> task) {
    return add(task, 0, 0);
  }

  /** A task that is cancelled later is taken out by a worker, which takes no time. */
  @Override
  public void shutdown() {
    shift.shutdown();
    shift.queue.removeIf(FutureTaskModel::isCancelledNow);
    for (Runnable dropped : shift.queue.removeIf(task -> ((Job<?>) task).isPeriodic())) {
      ((Job<?>) dropped).cancel(false);
    }
  }

  @Override
  public List<Runnable> shutdownNow() {
    List<Runnable> dropped = shift.shutdownNow();
    Agenda.noteListing(dropped.size());
    return dropped;
  }

  @Override
  public boolean isShutdown() {
    return shift.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return shift.isTerminated();
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return shift.awaitTermination(unit.toNanos(time));
  }
}
