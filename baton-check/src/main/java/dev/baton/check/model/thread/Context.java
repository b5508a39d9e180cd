package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import org.jspecify.annotations.Nullable;

/** What the models keep about one live thread, out of the reach of other threads' own code. */
public final class Context {
  /** The monitors that the thread holds, latest first. */
  Monitors.@Nullable Held held;

  /** The object in whose wait set the thread is. */
  @Nullable Object waitSet;

  ThreadLocalModel.@Nullable Entry locals;

  /** What {@code getState} answers, if not RUNNABLE. */
  Thread.@Nullable State state;

  ScopedValueModel.@Nullable Carrier bindings;

  /** One of the constants of {@link Uses}. */
  byte use;

  public static Context current() {
    return (Context) Vm.context();
  }

  static @Nullable Context at(int slot) {
    return (Context) Vm.contextAt(slot);
  }

  /**
   * Goes before a blocking action. If the program looks at threads' states, the thread takes a step
   * of its own here, after which others see it waiting until it calls {@link #endWait}.
   */
  public static void beginWait(Thread.State state) {
    if (Vm.has(Feature.THREAD_STATE)) {
      Vm.action(null);
      current().state = state;
    }
  }

  /** As {@link #beginWait}, within an action that has found that the thread must wait. */
  public static void markWaiting(boolean timed) {
    if (Vm.has(Feature.THREAD_STATE)) {
      current().state = waiting(timed);
    }
  }

  public static boolean hasThreadLocals() {
    return current().locals != null;
  }

  public static void endWait() {
    if (Vm.has(Feature.THREAD_STATE)) {
      current().state = null;
    }
  }

  public static Thread.State waiting(boolean timed) {
    return timed ? Thread.State.TIMED_WAITING : Thread.State.WAITING;
  }
}
