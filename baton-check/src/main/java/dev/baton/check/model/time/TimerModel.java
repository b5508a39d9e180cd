package dev.baton.check.model.time;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.model.thread.Wait;
import java.util.Date;

/** Stands in for {@link java.util.Timer}. It keeps no clock, so a periodic task's states repeat. */
public class TimerModel {
  private final Agenda agenda = new Agenda(Agenda.Ties.ANY);
  private boolean cancelled;

  public TimerModel() {
    this(false);
  }

  public TimerModel(boolean daemon) {
    Thread thread = new Thread(this::work);
    ThreadModel.makeWorker(ThreadModel.of(thread), "Timer-0", daemon);
    thread.start();
  }

  public TimerModel(String name) {
    this(name, false);
  }

  public TimerModel(String name, boolean daemon) {
    Thread thread = new Thread(this::work, name);
    thread.setDaemon(daemon);
    thread.start();
  }

  private void work() {
    try {
      while (true) {
        Context.beginWait(Context.waiting(agenda.size() > 0));
        Vm.blockingAction(this);
        Context.endWait();
        Wait.isInterrupted(true); // Only waiting for a task clears the flag.

        if (cancelled) {
          return;
        }
        TimerTaskModel task = (TimerTaskModel) agenda.take();
        Vm.waitFor(task != null, this, null);
        if (task != null && TimerTaskModel.fire(task, agenda)) {
          task.run();
        }
      }
    } catch (RuntimeException | Error failure) {
      stop();
      throw failure;
    }
  }

  public void schedule(TimerTaskModel task, long delay) {
    add(task, checkedDelay(delay), 0);
  }

  public void schedule(TimerTaskModel task, Date time) {
    add(task, delayUntil(time), 0);
  }

  public void schedule(TimerTaskModel task, long delay, long period) {
    add(task, checkedDelay(delay), -checkedPeriod(period));
  }

  public void schedule(TimerTaskModel task, Date first, long period) {
    add(task, delayUntil(first), -checkedPeriod(period));
  }

  public void scheduleAtFixedRate(TimerTaskModel task, long delay, long period) {
    add(task, checkedDelay(delay), checkedPeriod(period));
  }

  public void scheduleAtFixedRate(TimerTaskModel task, Date first, long period) {
    add(task, delayUntil(first), checkedPeriod(period));
  }

  private void add(TimerTaskModel task, long delay, long period) {
    Vm.action(null);
    if (cancelled) {
      throw new IllegalStateException("Timer already cancelled.");
    }
    agenda.add(task, TimerTaskModel.schedule(task, delay, period));
  }

  public void cancel() {
    stop();
  }

  private void stop() {
    Vm.action(this);
    cancelled = true;
    agenda.removeIf(_ -> true);
  }

  public int purge() {
    Vm.action(this);
    return agenda.removeIf(TimerTaskModel::isCancelled).length;
  }

  @SuppressWarnings("JavaUtilDate")
  private static long delayUntil(Date time) {
    return checkedDelay(Math.max(0, time.getTime() - Clock.millis()));
  }

  private static long checkedDelay(long millis) {
    if (millis < 0) {
      throw new IllegalArgumentException("Negative delay.");
    }
    return Math.min(Clock.toNanos(millis, 0), Long.MAX_VALUE / 2);
  }

  private static long checkedPeriod(long millis) {
    if (millis <= 0) {
      throw new IllegalArgumentException("Non-positive period.");
    }
    return checkedDelay(millis);
  }
}
