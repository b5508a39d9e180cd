package dev.baton.check.model.trim;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.model.lang.Context;
import dev.baton.check.model.lang.Interrupts;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinWorkerThread;

/** Lets a thread wait for a CompletableFuture in one step, and not on its stack of dependents. */
public final class InCompletableFuture {
  private static final long RESULT = Heap.offsetOf(CompletableFuture.class, "result");

  private InCompletableFuture() {}

  /** The JDK's method then finds the result, and helps with the dependents as after any wait. */
  public static void beforeWaitingGet(Object future, boolean interruptible) {
    if (Thread.currentThread() instanceof ForkJoinWorkerThread
        || (interruptible && Interrupts.occur())) {
      return;
    }
    Context.beginWait(Thread.State.WAITING);
    Vm.blockingAction(future);
    Context.endWait();
    Vm.waitFor(Heap.load(future, RESULT, 'L') != null, future, null);
  }
}
