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

  /** Whether that state is of a modelled wait whose real code parks. */
  boolean parks;

  ScopedValueModel.@Nullable Carrier bindings;

  /** One of the constants of {@link Uses}. */
  byte use;

  /** Whether the thread is in a call for which the real console would be locked. */
  private boolean holdsConsole;

  /** Whether the thread runs one task, for a real worker that may run others before and after. */
  private boolean runsOneTask;

  public static Context current() {
    return (Context) Vm.context();
  }

  static @Nullable Context at(int slot) {
    return (Context) Vm.contextAt(slot);
  }

  /** Null if the thread is not alive. */
  static @Nullable Context of(ThreadModel thread) {
    int slot = Vm.slotOf(thread);
    return slot < 0 ? null : at(slot);
  }

  /**
   * Goes before the blocking action of a wait whose real code parks. If the program looks at
   * threads' states, the thread takes a step of its own here, after which others see it waiting
   * until it calls {@link #endWait}.
   */
  public static void beginWait(Thread.State state) {
    if (Vm.has(Feature.THREAD_STATE)) {
      beginJvmWait(state);
      current().parks = true;
    }
  }

  /** Call as part of the action that ends such a wait, even if the thread did not have to wait. */
  public static void endWait() {
    LockSupportModel.afterModelledWait(current().parks);
    endJvmWait();
  }

  /** As {@link #beginWait}, for the JVM's own waits: sleeping, monitors and parking itself. */
  static void beginJvmWait(Thread.State state) {
    if (Vm.has(Feature.THREAD_STATE)) {
      Vm.action(null);
      current().state = state;
    }
  }

  static void endJvmWait() {
    Context self = current();
    if (self.holdsConsole) {
      Vm.notice(Feature.STREAM_MONITORS);
    }
    if (self.state != null) {
      self.state = null;
      self.parks = false;
    }
  }

  /** Returns the setting before. */
  public static boolean setHoldsConsole(boolean holds) {
    boolean before = current().holdsConsole;
    current().holdsConsole = holds;
    return before;
  }

  public static void runOneTask() {
    current().runsOneTask = true;
  }

  /** The rewriter calls this where the program learns which thread it runs in. */
  public static void noticeIdentity() {
    if (current().runsOneTask) {
      Vm.notice(Feature.WORKER_REUSE);
    }
  }

  /** The running thread compares itself with another, which it could be if that one has ended. */
  public static void noticeIdentityIfEnded(Thread other) {
    if (current().runsOneTask && Vm.slotOf(other) < 0) {
      Vm.notice(Feature.WORKER_REUSE);
    }
  }

  public static boolean hasThreadLocals() {
    return current().locals != null;
  }

  public static Thread.State waiting(boolean timed) {
    return timed ? Thread.State.TIMED_WAITING : Thread.State.WAITING;
  }
}
