package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;

/** Stands in for {@link ThreadGroup}. There is one group, and a program can make no other. */
public final class ThreadGroupModel implements Thread.UncaughtExceptionHandler {
  private static final ThreadGroupModel MAIN = new ThreadGroupModel();

  private ThreadGroupModel() {}

  static ThreadGroup main() {
    return (ThreadGroup) (Object) MAIN;
  }

  public String getName() {
    return "main";
  }

  public int getMaxPriority() {
    return ThreadModel.MAX_PRIORITY;
  }

  public int activeCount() {
    return ThreadModel.activeCount();
  }

  /** Code that hands a throwable to the last handler of all treats it as the thread's death. */
  @Override
  public void uncaughtException(Thread thread, Throwable throwable) {
    Thread.UncaughtExceptionHandler handler = ThreadModel.getDefaultUncaughtExceptionHandler();
    if (handler == null || throwable instanceof AssertionError) {
      Vm.dieOf(throwable, throwable instanceof AssertionError);
    } else {
      handler.uncaughtException(thread, throwable);
    }
  }
}
