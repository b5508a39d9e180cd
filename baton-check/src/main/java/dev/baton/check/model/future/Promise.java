package dev.baton.check.model.future;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.forkjoin.ForkJoinPoolModel;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of a CompletableFuture: an outcome, and a stack of dependents. As in the JDK, these are
 * run by whoever completes it, and by any thread that was adding to it or waiting for it just then.
 */
final class Promise {
  /** The object that the program knows. */
  final Object face;

  @Nullable Outcome outcome;

  /** The top is last. */
  Completion[] dependents = {};

  /** How many threads are running the stack. */
  int runners;

  Promise(Object face) {
    this.face = face;
  }

  static Promise of(CompletionStage<?> stage) {
    return ((Stages<?>) (Object) Objects.requireNonNull(stage.toCompletableFuture())).promise;
  }

  @Nullable Outcome look() {
    Vm.action(face);
    return outcome;
  }

  /** Returns false if there is an outcome already. */
  boolean settle(Outcome given) {
    if (look() != null) {
      return false;
    }
    Vm.note("completes", face);
    outcome = given;
    return true;
  }

  boolean complete(Outcome given) {
    boolean first = settle(given);
    runDependents();
    return first;
  }

  /**
   * Call once there is an outcome. Those of a stage that this completes go next, oldest first. Only
   * a thread that is in here adds to the stack, and it empties it again.
   */
  void runDependents() {
    runners++;
    while (dependents.length > 0) {
      Vm.action(face);
      if (dependents.length == 0) {
        break;
      }
      Completion top = dependents[dependents.length - 1];
      dependents = Rows.without(dependents, top);
      Promise next = top.fireFrom(this);
      if (next != null && next.dependents.length > 0) {
        Vm.action(null);
        for (int i = next.dependents.length - 1; i >= 0; i--) {
          dependents = Rows.with(dependents, next.dependents[i]);
        }
        next.dependents = new Completion[0];
      }
    }
    runners--;
  }

  /** As a thread does that may have found no outcome a moment ago. */
  void perhapsHelp() {
    if (outcome != null && dependents.length > 0) {
      Vm.notice(Feature.WAKE_ORDER);
      Vm.choicePoint();
      if (Vm.choose(2) == 1) {
        runDependents();
      }
    }
  }

  /** Returns null if the time runs out. */
  @Nullable Outcome await(boolean interruptible, long nanos) throws InterruptedException {
    Vm.release(null); // Finding no outcome as early as can be leaves every later order open.
    if (outcome != null) {
      return outcome;
    }
    if (Thread.currentThread() instanceof ForkJoinWorkerThread) {
      if (ForkJoinPoolModel.hasOwnTasks() && look() == null) {
        new Helping(interruptible, nanos).run();
      }
      // A stopped pool would throw too, but leave the flag set.
      if (interruptible && Interrupts.occur() && Wait.isInterrupted(look() != null)) {
        throw new InterruptedException();
      }
      ForkJoinPoolModel.managedBlock(new Blocker(interruptible, nanos));
    } else {
      block(interruptible, nanos);
    }
    Outcome found = outcome;
    perhapsHelp();
    return found;
  }

  /** A waiter is woken in its turn on the stack, so a stage above it can hold it up. */
  private void block(boolean interruptible, long nanos) throws InterruptedException {
    if (!Vm.has(Feature.WAKE_ORDER)) {
      blockUntil(() -> outcome != null, interruptible, nanos);
    } else if (look() == null) {
      Waiter waiter = new Waiter();
      dependents = Rows.with(dependents, waiter);
      try {
        blockUntil(() -> waiter.woken, interruptible, nanos);
      } finally {
        dependents = Rows.without(dependents, waiter);
      }
    }
  }

  private void blockUntil(BooleanSupplier woken, boolean interruptible, long nanos)
      throws InterruptedException {
    if (interruptible) {
      Wait.until(woken, nanos, face);
    } else {
      Wait.firmlyUntil(woken, face);
    }
  }

  private static final class Waiter implements Completion {
    boolean woken;

    @Override
    public @Nullable Promise fireFrom(Promise stack) {
      woken = true;
      return null;
    }
  }

  /**
   * Before a worker waits it runs the stages that it has queued. An outcome does not stop that, so
   * it may run many more than the one that it needs. Only time and interrupts do.
   */
  private static final class Helping implements ForkJoinPoolModel.ManagedBlocker {
    private final boolean interruptible;
    private final long nanos;
    private boolean interrupted;

    Helping(boolean interruptible, long nanos) {
      this.interruptible = interruptible;
      this.nanos = nanos;
    }

    void run() {
      ForkJoinPoolModel.runOwnStages(this);
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    @Override
    public boolean isReleasable() {
      boolean pending = Thread.interrupted();
      interrupted |= pending;
      if (nanos == Wait.FOREVER || (interrupted && interruptible)) {
        return interrupted && interruptible;
      }
      Vm.choicePoint();
      return Vm.choose(2) == 1;
    }

    @Override
    public boolean block() {
      return true;
    }
  }

  private final class Blocker implements ForkJoinPoolModel.ManagedBlocker {
    private final boolean interruptible;
    private final long nanos;

    Blocker(boolean interruptible, long nanos) {
      this.interruptible = interruptible;
      this.nanos = nanos;
    }

    @Override
    public boolean isReleasable() {
      return look() != null;
    }

    @Override
    public boolean block() throws InterruptedException {
      Promise.this.block(interruptible, nanos);
      return true;
    }
  }
}
