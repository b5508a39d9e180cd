package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import org.jspecify.annotations.Nullable;

/** What the models of the JDK's waiting calls share: time limits, and when interrupts count. */
public final class Wait {
  /**
   * The limit of a wait that has none. A timed wait of this length, 292 years, is taken for one.
   */
  public static final long FOREVER = Long.MAX_VALUE;

  private Wait() {}

  /** Tests the interrupt flag on entry, in a step of its own: the call may never look again. */
  public static void checkInterrupt() throws InterruptedException {
    if (Interrupts.occur()) {
      Vm.action(null);
      Interrupts.throwIfPending();
    }
  }

  /** Takes an interrupt that has come since the entry, or perhaps not if the call could succeed. */
  public static boolean isInterrupted(boolean couldSucceed) {
    return Interrupts.isPending() && (!couldSucceed || Vm.choose(2) == 0) && Interrupts.take();
  }

  /** Ends a wait whose condition is false, if it has a limit; otherwise the thread waits on. */
  public static void timeOut(long nanos, @Nullable Object resource, @Nullable Object holder) {
    Vm.waitFor(nanos != FOREVER, resource, holder);
    Vm.note("times out", null);
    Clock.pass(nanos);
  }

  /**
   * Goes before a call's first look at what it waits for, which then needs no switch point. A call
   * that has to wait at that earliest moment may be interrupted even after its wait has ended.
   */
  public static void begin() {
    if (Interrupts.occur()) {
      Vm.release(null);
    }
  }

  /**
   * The step that ends a wait which an interrupt can end too. Call it after a blocking switch
   * point.
   *
   * @param waited whether the condition was false at {@link #begin}
   */
  public static boolean end(boolean waited, boolean holds, long nanos, Object resource)
      throws InterruptedException {
    Context.endWait();
    if ((waited || !holds) && isInterrupted(holds)) {
      throw new InterruptedException();
    } else if (!holds) {
      timeOut(nanos, resource, null);
    }
    return holds;
  }
}
