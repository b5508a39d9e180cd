package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Delayed;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Stands in for the thread that keeps a fork-join pool's delayed tasks. Here each has its own. */
public final class DelaySchedulerModel {
  /** Whether the common pool's real thread is running an action, and so keeps no time. */
  private static boolean busy;

  private DelaySchedulerModel() {}

  /** Runs an action at any later moment, as the common pool's real thread does for a future. */
  public static void runAfter(long nanos, BooleanSupplier isCancelled, Runnable action) {
    long due = now() + nanos;
    Runnable body =
        () -> {
          Vm.blockingAction(null);
          if (!isCancelled.getAsBoolean()) {
            Vm.require(!busy);
            busy = true;
            endDelay(due);
            new FutureTask<>(action, null).run(); // Nobody hears of its failure.
            Vm.release(null);
            busy = false;
          }
        };
    newTimer(body).start();
  }

  private static Thread newTimer(Runnable body) {
    Thread timer = new Thread(null, body, "", 0, false);
    ThreadModel.makeTransientWorker(ThreadModel.of(timer), "delayScheduler");
    return timer;
  }

  private static long now() {
    return Vm.has(Feature.CLOCK) ? Clock.nanos() : 0;
  }

  private static void endDelay(long due) {
    Vm.note("ends a delay", null);
    Clock.pass(due - Clock.elapsed());
  }

  /** A task that runs once or periodically, at any moment after it is scheduled. */
  @SuppressWarnings("serial")
  static final class ScheduledForkJoinTask<T extends @Nullable Object> extends FutureTask<T>
      implements ScheduledFuture<T> {
    /** Zero for a task that runs once, and negated for a fixed delay. */
    private final long period;

    private final Crew crew;
    private long time;

    ScheduledForkJoinTask(
        long delay,
        long period,
        @Nullable Runnable action,
        @Nullable Callable<T> callable,
        ForkJoinPoolModel pool) {
      super(callable != null ? callable : Executors.callable(Objects.requireNonNull(action), null));
      this.period = period;
      crew = ForkJoinPoolModel.crewOf(pool);
      time = now() + Math.max(delay, 0);
    }

    /** Returns false if the pool is shut down. */
    boolean schedule() {
      Thread timer = newTimer(this::awaitTime);
      Vm.action(null);
      if (crew.shutdown) {
        return false;
      }
      crew.delayed++;
      ThreadModel.launchInStep(ThreadModel.of(timer));
      return true;
    }

    private void awaitTime() {
      if (crew.isCommon) {
        Vm.blockingAction(null);
        Vm.require(!busy);
      }
      boolean isNew = !isDone();
      if (crew.stopped || (crew.shutdown && period != 0)) {
        cancel(false);
      } else if (isNew) {
        endDelay(time);

        crew.push(new Tasks.Unjoined(this), false);
      }
      crew.delayed--;
    }

    @Override
    public void run() {
      if (period == 0) {
        super.run();
      } else if (runAndReset()) {
        time = period > 0 && Vm.has(Feature.CLOCK) ? time + period : now() + Math.abs(period);
        if (!schedule()) {
          cancel(false);
        }
      }
    }

    @Override
    public long getDelay(TimeUnit unit) {
      long now = Clock.nanos();
      return unit.convert(time - now, TimeUnit.NANOSECONDS);
    }

    @Override
    public int compareTo(Delayed other) {
      return Long.compare(getDelay(TimeUnit.NANOSECONDS), other.getDelay(TimeUnit.NANOSECONDS));
    }
  }
}
