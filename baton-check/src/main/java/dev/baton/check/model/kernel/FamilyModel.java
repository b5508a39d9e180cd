package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.ThreadModel;
import dev.baton.check.vm.Feature;
import dev.baton.process.Task;
import dev.baton.spec.Spec;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the class behind {@code par} and {@code parfor}. Starting all processes is one
 * step, and so is joining them.
 *
 * <p>A failure that the parent holds back must not pass for success. So a failed assertion ends the
 * search at once, and after any other failure the parent has a request open until all have ended.
 */
@SuppressWarnings("ReferenceEquality")
public final class FamilyModel {
  private static final String END = "the end of a par in which a process has failed";

  private static final class Member implements Runnable {
    private final FamilyModel family;
    private final Task<?> task;

    Member(FamilyModel family, Task<?> task) {
      this.family = family;
      this.task = task;
    }

    @Override
    public void run() {
      try {
        task.run();
      } catch (AssertionError failure) {
        Vm.dieOf(failure, true);
      } catch (Throwable failure) {
        family.fail(failure);
      }
    }
  }

  private final String call;
  private final Thread[] members;
  private int size;
  private @Nullable Throwable firstFailure;

  FamilyModel(String call, int capacity) {
    this.call = call;
    this.members = new Thread[capacity];
  }

  void add(int index, Task<?> task) {
    members[size++] =
        Thread.ofVirtual().name(call + "[" + index + "]").unstarted(new Member(this, task));
  }

  @SuppressWarnings("unchecked")
  <X extends Throwable> void run() throws X, InterruptedException {
    SelfModel.current().checkMayWait(call);
    WaiterModel.checkInterrupt();
    Vm.action(null);
    for (Thread member : members) {
      ThreadModel.launchInStep(ThreadModel.of(member));
    }
    if (joinAll()) {
      Thread.currentThread().interrupt();
    }
    if (firstFailure != null) {
      throw (X) firstFailure;
    }
  }

  /** Returns whether the parent took an interrupt that it must leave pending. */
  private boolean joinAll() {
    boolean interruptPending = false;
    boolean requested = false;
    while (true) {
      Context.beginWait(Thread.State.WAITING);
      Vm.blockingAction(requested ? null : this);
      Context.endWait();
      if (Interrupts.isPending()) {
        Vm.notice(Feature.THREAD_LIFE); // Whether the par throws tells whether all have ended.
      }
      Thread alive = firstAlive();
      if (alive == null) {
        break;
      }
      if (Interrupts.take()) {
        interruptPending |= !fail(new InterruptedException());
      } else {
        boolean failed = firstFailure != null && !(firstFailure instanceof InterruptedException);
        Vm.waitFor(failed && !requested, alive, alive);
        requested = true;
        Spec.request(END);
      }
    }
    if (requested) {
      Spec.granted(END);
    }
    return interruptPending;
  }

  private @Nullable Thread firstAlive() {
    for (Thread member : members) {
      if (Vm.slotOf(member) >= 0) {
        return member;
      }
    }
    return null;
  }

  private boolean fail(Throwable failure) {
    Vm.action(this);
    Throwable first = firstFailure;
    if (first != null) {
      boolean onlyStopped =
          failure instanceof InterruptedException && failure.getSuppressed().length == 0;
      if (failure != first && !onlyStopped) {
        first.addSuppressed(failure);
      }
      return false;
    }
    firstFailure = failure;
    for (Thread member : members) {
      if (member != Thread.currentThread()) {
        member.interrupt();
      }
    }
    return true;
  }
}
