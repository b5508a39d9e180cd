package dev.baton.check.model.trim;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.model.lang.Context;
import dev.baton.check.model.lang.Interrupts;
import dev.baton.check.model.lang.Wait;
import java.util.concurrent.FutureTask;

/** Answers the call with which a FutureTask waits, in one step and with no list of waiters. */
public final class InFutureTask {
  private static final long STATE = Heap.offsetOf(FutureTask.class, "state");

  /** Every state above this one has an outcome. */
  private static final int COMPLETING = 1;

  private InFutureTask() {}

  public static int awaitDone(FutureTask<?> task, boolean timed, long nanos)
      throws InterruptedException {
    long limit = timed ? nanos : Wait.FOREVER;
    Context.beginWait(Context.waiting(timed));
    Vm.blockingAction(task);
    Context.endWait();
    int state = (int) Heap.bitsOf(Heap.load(task, STATE, 'I'), 'I');
    Vm.waitFor(state != COMPLETING, task, null);
    if (state < COMPLETING) {
      Interrupts.throwIfPending();
      Wait.timeOut(limit, task, null);
    }
    return state;
  }
}
