package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Deadline;
import dev.baton.kernel.HandoverLock;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Misuse;
import dev.baton.kernel.Self;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Turn;
import dev.baton.kernel.TurnEnd;
import dev.baton.kernel.Waiter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a protected object and a region share: it decides whose body runs next, and on which thread.
 *
 * <p>The holder of the lock deals with its own call, and then once with all the calls at the door,
 * in their order; if more have come by then, it hands the lock over. After each body it runs every
 * queued call whose guard has become true. So the lock seldom waits for a sleeping thread, and no
 * holder is kept for ever.
 *
 * <p>Invariants, between any two calls that a holder deals with:
 *
 * <ul>
 *   <li>The guard of every call in the waitlist is false. So a newcomer whose guard is true
 *       overtakes nobody who could have gone.
 *   <li>No body or guard runs while there are readers, and calls are held back only then.
 * </ul>
 *
 * <p>A caller that gives up takes its call back with another call. Whether the body ran is thus
 * decided under the lock.
 */
final class Arbiter {
  /** Ends the body that requeues. */
  private static final class Requeued extends Error {
    private static final long serialVersionUID = 1;

    Requeued() {
      super("requeue ends the body that calls it: let this pass", null, false, false);
    }
  }

  private record Requeue(Guard guard, @Nullable Object body) {}

  private final Object construct;
  private final String action;
  private final HandoverLock lock;

  // Guarded by the lock.
  private final Waitlist waitlist;
  private final Chain<Call> readers = new Chain<>();
  private final Chain<Call> heldBack = new Chain<>();

  // About the body that is running. A reference to its call would cost a write barrier each time.
  private boolean inEntryBody;
  private boolean bodyHasResult;
  private @Nullable Requeue requeue;

  Arbiter(Object construct, String action, Waitlist waitlist) {
    this.construct = construct;
    this.action = action;
    this.lock = new HandoverLock(construct);
    this.waitlist = waitlist;
  }

  /** Makes a call that waits for nothing but exclusion, and ignores interrupts. */
  Call perform(Call call) {
    perform(call, Timeouts.FOREVER);
    return call;
  }

  /** Makes a call if its guard is true. */
  Call attempt(Guard guard, Call call) {
    call.guard = guard;
    return perform(call);
  }

  /** Makes a call that waits for its guard, for a timeout as {@link Timeouts} counts it. */
  Call await(Guard guard, Call call, long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    if (nanos == 0) {
      return attempt(guard, call);
    }
    call.guard = guard;
    call.patient = true;
    if (perform(call, nanos) == TurnEnd.GAVE_UP) {
      perform(call.sequel(Call.Kind.WITHDRAW));
    }
    if (!call.ran && call.failure == null) {
      Waiter.checkInterrupt();
    }
    return call;
  }

  /** Runs a function on the calling thread, beside other functions and apart from all else. */
  <R extends @Nullable Object> R read(String name, Supplier<R> function) {
    Call start = perform(new Call(Call.Kind.START_READ, name));
    if (start.failure != null) {
      throw Misuse.enteredTwice(name);
    }
    Self self = Self.current();
    String outer = self.beginAction(action);
    try {
      return function.get();
    } finally {
      self.endAction(outer);
      perform(start.sequel(Call.Kind.END_READ));
    }
  }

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

  private TurnEnd perform(Call call, long nanos) {
    Self self = Self.current();
    if (call.patient) {
      self.checkMayWait(call.name);
    }
    Deadline deadline = null;
    Turn turn = lock.lockOrJoin(call.name, call);
    if (turn != null) {
      deadline = new Deadline(nanos);
      TurnEnd end = waitFor(turn, call, nanos);
      if (end != TurnEnd.GRANTED) {
        return end;
      }
    }
    turn = hold(call, self);
    return turn == null
        ? TurnEnd.SERVED
        : waitFor(turn, call, deadline == null ? nanos : deadline.remaining());
  }

  private TurnEnd waitFor(Turn turn, Call call, long nanos) {
    return call.patient ? lock.await(turn, nanos) : lock.awaitUninterruptibly(turn);
  }

  /** Does a holder's work and unlocks. Returns the turn to wait for if its own call goes on. */
  private @Nullable Turn hold(Call own, Self self) {
    String outer = self.beginAction(action);
    boolean holding = true;
    try {
      arrive(own);
      Turn ownTurn = null;
      if (!own.ended) {
        ownTurn = lock.newTurn(own.guard == null ? construct : own.guard.owner, own.name);
        own.turn = ownTurn;
      }
      Chain<Turn> door = lock.unlockOrTakeDoor();
      holding = door != null;
      if (door != null) {
        for (Turn turn = door.poll(); turn != null; turn = door.poll()) {
          Call call = (Call) requireNonNull(turn.errand());
          call.turn = turn;
          arrive(call);
        }
      }
      return ownTurn;
    } finally {
      self.endAction(outer);
      if (holding) {
        lock.unlock();
      }
    }
  }

  private void arrive(Call call) {
    if (call.kind == Call.Kind.END_READ || (readers.isEmpty() && heldBack.isEmpty())) {
      admit(call);
    } else if (isReading(call.caller)) {
      call.failure = Misuse.enteredTwice(call.name);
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
    if (!othersWait && Waitlist.opens(call)) {
      runBody(call);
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
      runBody(call);
    }
  }

  private void runBody(Call call) {
    if (call.failure == null && requeues(call)) {
      waitlist.add(call);
    } else {
      end(call);
    }
  }

  /** Runs a call's body, and says whether that ended by a requeue. */
  private boolean requeues(Call call) {
    lock.actFor(call.caller);
    inEntryBody = call.guard != null;
    bodyHasResult = call.hasResult();
    try {
      call.runBody();
    } catch (Throwable failure) {
      if (!(failure instanceof Requeued && requeue != null)) {
        call.failure = failure;
      }
    }
    inEntryBody = false;
    bodyHasResult = false;
    Requeue asked = requeue;
    if (asked == null) {
      return false;
    }
    requeue = null;
    call.redirect(asked.guard(), asked.body());
    return call.failure == null;
  }

  private void end(Call call) {
    call.ended = true;
    if (call.turn != null) {
      lock.serve(call.turn);
      call.turn = null;
    }
  }

  boolean isHeldByCurrentThread() {
    return lock.isHeldByCurrentThread();
  }

  String describe() {
    return lock.describe()
        + readers.describe("reading", call -> Labels.of(call.caller))
        + heldBack.describe("behind them", call -> Labels.of(call.caller))
        + waitlist.describe();
  }
}
