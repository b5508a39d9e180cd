package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;

/** The running thread's interrupt flag, for models of calls that wait. */
public final class Interrupts {
  private Interrupts() {}

  /** Whether the program interrupts threads at all. If not, no flag is ever set. */
  public static boolean occur() {
    return Vm.has(Feature.INTERRUPTS);
  }

  /** Reads the flag as part of the action that is under way. */
  public static boolean isPending() {
    return ThreadModel.currentThread().interruptFlag;
  }

  /** Reads and clears the flag as part of the action that is under way. */
  public static boolean take() {
    ThreadModel self = ThreadModel.currentThread();
    boolean pending = self.interruptFlag;
    if (pending) {
      self.interruptFlag = false;
    }
    return pending;
  }

  /** Throws if the flag is set, as part of the action that is under way. */
  public static void throwIfPending() throws InterruptedException {
    if (take()) {
      throw new InterruptedException();
    }
  }

  /** Reads any thread's flag, in an action of its own. */
  public static boolean isSet(ThreadModel thread) {
    if (occur()) {
      Vm.action(null);
    }
    return thread.interruptFlag;
  }

  /** A wait that parks may have cleared a flag that is set, to set it again when it is over. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isHidden(ThreadModel thread) {
    Context context = Context.of(thread);
    if (context == null || thread == ThreadModel.currentThread()) {
      return false;
    }
    Vm.notice(Feature.THREAD_STATE);
    return context.parks && Vm.choose(2) == 1;
  }

  /** Sets a thread's flag as part of the action that is under way. */
  public static void set(ThreadModel thread) {
    Vm.notice(Feature.INTERRUPTS);
    thread.interruptFlag = true;
  }
}
