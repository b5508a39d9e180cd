package dev.baton.check.model.time;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.vm.Feature;

/** Stands in for {@link java.util.TimerTask}. */
public abstract class TimerTaskModel implements Runnable {
  private enum Life {
    NEW,
    SCHEDULED,
    RUN,
    CANCELLED
  }

  private Life life = Life.NEW;

  /** When it is next due, by the program's clock; as {@link Agenda} says, if there is none. */
  private long time;

  /** In nanoseconds: zero if it runs once, and negated for a fixed delay. */
  private long period;

  protected TimerTaskModel() {}

  public boolean cancel() {
    Vm.action(this);
    boolean prevented = life == Life.SCHEDULED;
    life = Life.CANCELLED;
    return prevented;
  }

  public long scheduledExecutionTime() {
    long now = Clock.millis();
    return now + (time - Math.abs(period) - Clock.elapsed()) / 1_000_000;
  }

  /** Returns the time at which the task is first due. Call as part of an action. */
  static long schedule(TimerTaskModel task, long delay, long period) {
    if (task.life != Life.NEW) {
      throw new IllegalStateException("Task already scheduled or cancelled");
    }
    task.life = Life.SCHEDULED;
    task.period = period;
    task.time = Clock.elapsed() + delay;
    return task.time;
  }

  /** Returns whether a task that has come due runs, and puts it back if it repeats. */
  static boolean fire(TimerTaskModel task, Agenda agenda) {
    if (task.life == Life.CANCELLED) {
      return false;
    } else if (task.period == 0) {
      task.life = Life.RUN;
    } else {
      boolean keepsRate = task.period > 0 && Vm.has(Feature.CLOCK);
      task.time = keepsRate ? task.time + task.period : Clock.elapsed() - task.period;
      agenda.add(task, task.time);
    }
    return true;
  }

  static boolean isCancelled(Object task) {
    return ((TimerTaskModel) task).life == Life.CANCELLED;
  }
}
