package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;

/** All that a thread does: its task, its death of a throwable, and its end. */
final class Life implements Runnable {
  private final Runnable task;

  Life(Runnable task) {
    this.task = task;
  }

  @Override
  public void run() {
    try {
      task.run();
    } catch (Throwable throwable) {
      dieOf(throwable);
    }
    ThreadModel self = ThreadModel.currentThread();
    boolean observable =
        Vm.has(Feature.THREAD_LIFE) || (Vm.has(Feature.DAEMONS) && !self.isDaemon());
    if (ThreadModel.usesMonitor(self)) {
      Monitors.actHolding(self);
      Monitors.wakeInStep(self, true);
    } else if (observable) {
      Vm.action(null);
    } else {
      Vm.release(null);
    }
    ThreadModel.terminate(self);
  }

  private static void dieOf(Throwable throwable) {
    ThreadModel self = ThreadModel.currentThread();
    boolean isAssertion = hasAssertionError(throwable);
    Thread.UncaughtExceptionHandler handler = isAssertion ? null : ThreadModel.handlerOf(self);
    if (handler == null) {
      Vm.dieOf(throwable, isAssertion);
      return;
    }
    Vm.assume("a throwable that reaches an uncaught-exception handler is no fault");
    try {
      handler.uncaughtException(ThreadModel.asThread(self), throwable);
    } catch (Throwable again) {
      Vm.dieOf(again, hasAssertionError(again));
    }
  }

  private static boolean hasAssertionError(Throwable throwable) {
    int deepestCause = 32; // Causes can form a cycle.
    Throwable cause = throwable;
    for (int depth = 0; cause != null && depth < deepestCause; depth++) {
      if (cause instanceof AssertionError) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }
}
