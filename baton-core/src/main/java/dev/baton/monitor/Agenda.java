package dev.baton.monitor;

import static dev.baton.monitor.Outcome.None.NOT_RUN;
import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import dev.baton.kernel.HandoverLock;
import dev.baton.kernel.Misuse;
import dev.baton.monitor.Outcome.Failure;
import dev.baton.monitor.Outcome.Requeue;
import org.jspecify.annotations.Nullable;

/**
 * Decides which body of a protected object or a region runs next, and runs it. This is sequential
 * code for the holder of the {@link Arbiter}'s lock. After each body it runs every queued call
 * whose guard has become true.
 *
 * <p>Invariants, between any two calls that arrive:
 *
 * <ul>
 *   <li>The guard of every call in the waitlist is false. So a newcomer whose guard is true
 *       overtakes nobody who could have gone.
 *   <li>No body or guard runs while there are readers, and calls are held back only then.
 * </ul>
 */
final class Agenda {
  /** Ends the body that requeues. */
  private static final class Requeued extends Error {
    private static final long serialVersionUID = 1;

    Requeued() {
      super("requeue ends the body that calls it: let this pass", null, false, false);
    }
  }

  private final HandoverLock lock;
  private final Object variables;
  private final Waitlist waitlist;
  private final Chain<Call> readers = new Chain<>();
  private final Chain<Call> heldBack = new Chain<>();

  // About the body that is running. A reference to its form would cost a write barrier each time.
  private boolean inEntryBody;
  private boolean bodyHasResult;
  private @Nullable Requeue requeue;

  Agenda(HandoverLock lock, Object variables, Waitlist waitlist) {
    this.lock = lock;
    this.variables = variables;
    this.waitlist = waitlist;
  }

  /** Whether nobody reads or waits, so that an action needs nothing but {@link #attempt}. */
  boolean isEmpty() {
    return readers.isEmpty() && waitlist.isEmpty();
  }

  /** Deals with a new call: ends it, or keeps it for later. */
  void arrive(Call call) {
    if (call.kind == Call.Kind.END_READ || readers.isEmpty()) {
      admit(call);
    } else if (isReading(call.caller)) {
      call.outcome = new Failure(Misuse.enteredTwice(call.name));
      end(call);
    } else if (call.kind == Call.Kind.START_READ && heldBack.isEmpty()) {
      admit(call);
    } else {
      heldBack.add(call);
    }
  }

  private boolean isReading(Thread thread) {
    for (Chain.Link<Call> place = readers.first(); place != null; place = place.next()) {
      if (place.element().caller.equals(thread)) {
        return true;
      }
    }
    return false;
  }

  private void admit(Call call) {
    if (call.kind == Call.Kind.ACTION) {
      act(call);
      return;
    }
    end(call);
    if (call.kind == Call.Kind.START_READ) {
      call.place = readers.add(call);
    } else if (call.kind == Call.Kind.END_READ) {
      requireNonNull(requireNonNull(call.subject).place).unlink();
      admitHeldBack();
    } else {
      withdraw(requireNonNull(call.subject));
    }
  }

  private void admitHeldBack() {
    for (Call next = heldBack.peek(); next != null; next = heldBack.peek()) {
      if (next.kind != Call.Kind.START_READ && !readers.isEmpty()) {
        return;
      }
      heldBack.poll();
      admit(next);
    }
  }

  private void act(Call call) {
    boolean othersWait = call.guard != null && call.guard.size() > 0;
    if (!othersWait) {
      call.outcome =
          attempt(requireNonNull(call.form), requireNonNull(call.body), call.guard, call.caller);
    }
    settle(call);
  }

  /** Runs a body if its guard is true, and returns the {@link Outcome}. */
  @Nullable Object attempt(Form form, Object body, @Nullable Guard guard, Thread caller) {
    try {
      if (guard != null && !guard.isTrue()) {
        return NOT_RUN;
      }
    } catch (Throwable failure) {
      return new Failure(failure);
    }
    return run(form, body, guard, caller);
  }

  /** Does what follows from the outcome of a new call's attempt. */
  void settle(Call call) {
    if (call.outcome != NOT_RUN) {
      endOrRequeue(call);
      serveWaitlist();
      if (!call.patient) {
        withdraw(call);
      }
    } else if (call.patient) {
      waitlist.add(call);
      countChanged();
    } else {
      end(call);
    }
  }

  private void withdraw(Call call) {
    if (waitlist.remove(call)) {
      end(call);
      countChanged();
    }
  }

  private void countChanged() {
    if (waitlist.counted) {
      serveWaitlist();
    }
  }

  private void serveWaitlist() {
    for (Call call = waitlist.takeOpen(); call != null; call = waitlist.takeOpen()) {
      if (call.outcome == NOT_RUN) {
        call.outcome =
            run(requireNonNull(call.form), requireNonNull(call.body), call.guard, call.caller);
      }
      endOrRequeue(call);
    }
  }

  private @Nullable Object run(Form form, Object body, @Nullable Guard guard, Thread caller) {
    lock.actFor(caller);
    inEntryBody = guard != null;
    bodyHasResult = form == Form.SUPPLIER;
    try {
      Object result = form.run(body, variables);
      return requeue == null ? result : requeue;
    } catch (Throwable failure) {
      return failure instanceof Requeued && requeue != null ? requeue : new Failure(failure);
    } finally {
      inEntryBody = false;
      bodyHasResult = false;
      if (requeue != null) {
        requeue = null;
      }
    }
  }

  private void endOrRequeue(Call call) {
    if (call.outcome instanceof Requeue asked) {
      call.outcome = NOT_RUN;
      call.guard = asked.guard();
      call.body = asked.body() == null ? call.body : asked.body();
      waitlist.add(call);
    } else {
      end(call);
    }
  }

  private void end(Call call) {
    call.ended = true;
    if (call.turn != null) {
      lock.serve(call.turn);
      call.turn = null;
    }
  }

  /** For any thread. */
  void checkInEntryBody() {
    if (!lock.isHeldByCurrentThread() || !inEntryBody) {
      throw new IllegalStateException(
          "requeue was called outside an entry body of the same protected object: "
              + "call the entry instead");
    }
  }

  boolean bodyHasResult() {
    return bodyHasResult;
  }

  /** Sends the running call to a guard, with another body unless that is null. Throw the result. */
  Error requeue(Guard guard, @Nullable Object body) {
    requeue = new Requeue(guard, body);
    return new Requeued();
  }

  /** For any thread. */
  String describe() {
    return readers.describe("reading", Call::label)
        + heldBack.describe("behind them", Call::label)
        + waitlist.describe();
  }
}
