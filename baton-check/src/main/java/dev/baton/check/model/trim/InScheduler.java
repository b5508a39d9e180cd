package dev.baton.check.model.trim;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.vm.Feature;
import java.lang.invoke.VarHandle;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Keeps a ScheduledThreadPoolExecutor off the clock, until the program reads one or asks for a
 * delay. Until then a task's time is just its delay, or its period negated if it runs at a fixed
 * rate, which is all that an agenda needs; so a periodic task has finitely many states.
 */
@RunsAs(Origin.TRUSTED)
public final class InScheduler {
  private static final String TASK =
      "java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask";
  private static final VarHandle TIME = Handles.find(TASK, "time", long.class);
  private static final VarHandle PERIOD = Handles.find(TASK, "period", long.class);

  private InScheduler() {}

  public static long nanoTime() {
    return Vm.has(Feature.CLOCK) ? Clock.nanos() : 0;
  }

  public static long getAndIncrement(AtomicLong sequence) {
    return Vm.has(Feature.CLOCK) ? sequence.getAndIncrement() : 0;
  }

  public static boolean insteadOfSetNextRunTime(Object task) {
    if (Vm.has(Feature.CLOCK)) {
      return false;
    }
    TIME.setVolatile(task, -(long) PERIOD.get(task));
    return true;
  }

  public static void beforeAny(Object pool) {
    InThreadPool.beforeAny(pool);
  }

  public static void beforeGetDelay() {
    Vm.notice(Feature.CLOCK);
  }

  public static void beforeCompareTo() {
    Vm.notice(Feature.CLOCK);
  }

  static long timeOf(Runnable task) {
    return task.getClass().getName().equals(TASK)
        ? (long) TIME.getVolatile(task)
        : ((Delayed) task).getDelay(TimeUnit.NANOSECONDS) + Clock.nanos();
  }
}
