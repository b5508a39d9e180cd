package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import java.util.function.BooleanSupplier;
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

  /** Whether it can be told that a call had to wait. If so, what ends a wait is no mover. */
  public static boolean isNoticeable() {
    return Interrupts.occur() || Vm.has(Feature.THREAD_STATE);
  }

  /**
   * Goes before a call's first look at what it waits for, which then joins the step before. A call
   * that has to wait at that earliest moment may be interrupted even after its wait has ended, so
   * it can do all that one with a later look can. That needs a condition which stays true.
   */
  static void commitToFirstLook() {
    if (Interrupts.occur()) {
      Vm.release(null);
    }
  }

  /** Waits for a condition that stays true once it is. Returns false if the time runs out. */
  public static boolean until(BooleanSupplier condition, long nanos, Object resource)
      throws InterruptedException {
    commitToFirstLook();
    boolean waited = !condition.getAsBoolean();
    if (waited) {
      Context.beginWait(Context.waiting(nanos != FOREVER));
    }
    boolean heedsInterrupt = waited && Interrupts.occur();
    Vm.blockingAction(resource);
    Context.endWait();
    boolean holds = condition.getAsBoolean();
    if (heedsInterrupt && isInterrupted(holds)) {
      throw new InterruptedException();
    } else if (!holds) {
      timeOut(nanos, resource, null);
    }
    return holds;
  }

  /** As {@link #until}, for a wait that neither time nor an interrupt ends. */
  public static void firmlyUntil(BooleanSupplier condition, Object resource) {
    if (!condition.getAsBoolean()) {
      Context.beginWait(Thread.State.WAITING);
    }
    Vm.blockingAction(resource);
    Context.endWait();
    Vm.waitFor(condition.getAsBoolean(), resource, null);
  }
}
