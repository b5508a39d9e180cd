package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Waiter;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link Waiter}: each compare-and-set on the slot is one step. */
public final class WaiterModel {
  private final Thread thread = Thread.currentThread();

  /** What a report says that the thread waits for. */
  private final Object blocker;

  /** Whether several constructs may try to decide the wait, as in a select. */
  boolean contested;

  /** Whether the thread has begun a wait that it will never give up. */
  private boolean patient;

  private boolean decided;
  private @Nullable Object result;

  private WaiterModel(Object blocker) {
    this.blocker = blocker;
  }

  /** Under the checker the two classes are one. */
  static WaiterModel of(Waiter waiter) {
    return (WaiterModel) (Object) waiter;
  }

  static Waiter asWaiter(WaiterModel waiter) {
    return (Waiter) (Object) waiter;
  }

  public static WaiterModel create(Object blocker, String call) {
    SelfModel.current().checkMayWait(call);
    return new WaiterModel(blocker);
  }

  public static WaiterModel createUnchecked(Object blocker, String call) {
    return new WaiterModel(blocker);
  }

  /** A step of its own, since an interrupt can come between the test and the operation. */
  public static void checkInterrupt() throws InterruptedException {
    if (Interrupts.occur()) {
      Vm.action(null);
      Interrupts.throwIfPending();
    }
  }

  public Thread thread() {
    return thread;
  }

  public boolean decide(Object outcome) {
    switchBeforeDeciding();
    return decideNow(outcome);
  }

  public boolean claim() {
    switchBeforeDeciding();
    return decideNow(null);
  }

  public void wake() {}

  public void finish(Object outcome) {
    Vm.release(this);
    decided = true;
    result = outcome;
  }

  public @Nullable Object await(long nanos) throws InterruptedException {
    boolean timed = nanos != Timeouts.FOREVER;
    if (!timed && !Interrupts.occur()) {
      return awaitUninterruptibly();
    }
    Context.beginWait(Context.waiting(timed));
    Vm.blockingAction(this);
    Context.endWait();
    if (result != null) {
      return result;
    }
    if (decided) {
      Vm.waitFor(timed || Interrupts.isPending(), blocker, null);
      return awaitUninterruptibly();
    }
    if (!Interrupts.isPending()) {
      Vm.waitFor(timed, blocker, null);
      Vm.note("times out", null);
      Clock.pass(nanos);
    }
    decided = true;
    checkInterrupt();
    return null;
  }

  /** Nobody can tell when the thread takes its result, so that joins the thread's next step. */
  @SuppressWarnings("NullAway") // The step is dropped while there is no result.
  public Object awaitUninterruptibly() {
    Context.beginWait(Thread.State.WAITING);
    patient = true;
    Vm.acquire(this);
    Context.endWait();
    Vm.waitFor(result != null, blocker, null);
    return result;
  }

  /** Whether a decision now and the same decision later cannot be told apart. */
  boolean awaitsOnlyItsPartner() {
    return patient && !contested;
  }

  /** As part of the action that is under way. */
  boolean isDecided() {
    return decided;
  }

  /** As part of the action that is under way. Null claims the wait. */
  boolean decideNow(@Nullable Object outcome) {
    if (decided) {
      return false;
    }
    decided = true;
    result = outcome;
    return true;
  }

  private void switchBeforeDeciding() {
    if (awaitsOnlyItsPartner()) {
      Vm.release(this);
    } else {
      Vm.action(this);
    }
  }
}
