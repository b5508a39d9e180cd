package dev.baton.check.vm;

import dev.baton.check.code.GuestClasses;
import dev.baton.check.terms.Result;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Ends a step early: at its first fault, or because the search is cancelled. */
public final class Faults {
  private final Machine machine;

  Faults(Machine machine) {
    this.machine = machine;
  }

  /** Notes a fault of the running step. The caller throws the result. */
  Stop fail(Result result, String message, @Nullable Throwable throwable) {
    if (throwable instanceof OutOfMemoryError exhausted && result == Result.INCOMPLETE) {
      throw exhausted;
    }
    if (machine.step.fault == null && !cancelled()) {
      List<Fault.Call> stack =
          throwable == null ? machine.stacks.openCalls() : machine.stacks.callsThatMade(throwable);
      machine.step.fault =
          new Fault(result, GuestClasses.plain(message), machine.step.running, stack, throwable);
    }
    return new Stop();
  }

  // The bridge cannot name a Result: beside it in the program's loader is the program's own copy.

  public Stop failAssertion(String message) {
    return fail(Result.ASSERTION, message, null);
  }

  public Stop dieOf(Throwable throwable, boolean isAssertion) {
    return fail(isAssertion ? Result.ASSERTION : Result.EXCEPTION, "", throwable);
  }

  public Stop unsupported(String reason) {
    return fail(Result.INCOMPLETE, reason, null);
  }

  /** Takes what a step has thrown out of its thread: a cancellation, or else a fault. */
  void absorb(Throwable trouble) {
    machine.stacks.unwinding = false;
    if (trouble instanceof OutOfMemoryError || cancelled()) {
      machine.drop();
      throw new CancellationException(trouble instanceof OutOfMemoryError ? "memory" : "stopped");
    }
    if (machine.step.fault == null) {
      var unused = fail(Result.INCOMPLETE, machine.initialization.explain(trouble), trouble);
    }
  }

  void stopIfCancelled() {
    if (cancelled()) {
      throw new Stop();
    }
  }

  /** A search is cancelled by interrupting its thread. */
  private static boolean cancelled() {
    return Thread.currentThread().isInterrupted();
  }
}
