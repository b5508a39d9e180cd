package dev.baton.monitor;

import static dev.baton.monitor.Outcome.None.NOT_RUN;
import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Action;
import dev.baton.kernel.Chain;
import dev.baton.kernel.Deadline;
import dev.baton.kernel.HandoverLock;
import dev.baton.kernel.Misuse;
import dev.baton.kernel.Self;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Turn;
import dev.baton.kernel.TurnEnd;
import dev.baton.kernel.Waiter;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a protected object and a region share: it brings calls to the {@link Agenda} one at a time,
 * and so decides on which thread they run.
 *
 * <p>The holder of the lock deals with its own call, and then once with all the calls at the door,
 * in their order; if more have come by then, it hands the lock over. So the lock seldom waits for a
 * sleeping thread, and no holder is kept for ever. An action that finds the lock free, nobody
 * waiting and its guard true makes no {@link Call}.
 *
 * <p>A caller that gives up takes its call back with another call. Whether the body ran is thus
 * decided under the lock.
 */
final class Arbiter {
  private final Object construct;
  private final Action action;
  private final HandoverLock lock;
  final Agenda agenda;

  private Arbiter(Object construct, Action action, Object variables, Waitlist waitlist) {
    this.construct = construct;
    this.action = action;
    this.lock = new HandoverLock(construct);
    this.agenda = new Agenda(lock, variables, waitlist);
  }

  static Arbiter of(Protected object) {
    return new Arbiter(object, Action.PROTECTED, object, Waitlist.ofEntries());
  }

  static Arbiter of(Region<?> region, Object variables) {
    return new Arbiter(region, Action.REGION, variables, Waitlist.ofRegion());
  }

  /** Runs a body unless its guard is false, and returns the {@link Outcome}. Ignores interrupts. */
  @Nullable Object attempt(String name, Form form, Object body, @Nullable Guard guard) {
    return act(name, form, requireNonNull(body, "body"), guard, 0);
  }

  /** As {@link #attempt}, but waits for the guard, for a timeout as {@link Timeouts} counts it. */
  @Nullable Object await(String name, Form form, Object body, Guard guard, long nanos)
      throws InterruptedException {
    requireNonNull(body, "body");
    Waiter.checkInterrupt();
    Object outcome = act(name, form, body, guard, nanos);
    if (outcome == NOT_RUN && nanos != 0) {
      Waiter.checkInterrupt();
    }
    return outcome;
  }

  /** Runs a function on the calling thread, beside other functions and apart from all else. */
  <R extends @Nullable Object> R read(String name, Supplier<R> function) {
    Self self = Self.current();
    Call start = new Call(Call.Kind.START_READ, name);
    if (submit(start, self, 0) != NOT_RUN) {
      throw Misuse.enteredTwice(name);
    }
    int outer = self.beginAction(action);
    try {
      return function.get();
    } finally {
      self.endAction(outer);
      submit(start.sequel(Call.Kind.END_READ), self, 0);
    }
  }

  private @Nullable Object act(
      String name, Form form, Object body, @Nullable Guard guard, long nanos) {
    Self self = Self.current();
    if (nanos != 0) {
      self.checkMayWait(name);
    }
    if (!lock.tryShortcut()) {
      return submit(Call.action(name, form, body, guard, nanos), self, nanos);
    }
    Call call;
    Turn turn;
    int outer = self.beginAction(action);
    try {
      boolean alone = agenda.isEmpty();
      Object outcome = alone ? agenda.attempt(form, body, guard, Thread.currentThread()) : NOT_RUN;
      if (outcome != NOT_RUN && !(outcome instanceof Outcome.Requeue)) {
        leave();
        return outcome;
      }
      call = Call.action(name, form, body, guard, nanos);
      call.outcome = outcome;
      if (alone) {
        agenda.settle(call);
      } else {
        agenda.arrive(call);
      }
      turn = leaveAfter(call);
    } catch (Throwable outOfMemoryOrStack) {
      abandon();
      throw outOfMemoryOrStack;
    } finally {
      self.endAction(outer);
    }
    return turn == null ? call.outcome : outcomeOf(call, waitFor(turn, call, nanos), self);
  }

  /** Brings a call to the agenda, on this thread or the holder's, and waits for its outcome. */
  private @Nullable Object submit(Call call, Self self, long nanos) {
    Deadline deadline = null;
    Turn turn = lock.lockOrJoin(call.name, call);
    if (turn != null) {
      deadline = call.patient ? new Deadline(nanos) : null;
      TurnEnd end = waitFor(turn, call, nanos);
      if (end != TurnEnd.GRANTED) {
        return outcomeOf(call, end, self);
      }
    }
    int outer = self.beginAction(action);
    try {
      agenda.arrive(call);
      turn = leaveAfter(call);
    } catch (Throwable outOfMemoryOrStack) {
      abandon();
      throw outOfMemoryOrStack;
    } finally {
      self.endAction(outer);
    }
    if (turn == null) {
      return call.outcome;
    }
    long left = deadline == null ? nanos : deadline.remaining();
    return outcomeOf(call, waitFor(turn, call, left), self);
  }

  private TurnEnd waitFor(Turn turn, Call call, long nanos) {
    return call.patient ? lock.await(turn, nanos) : lock.awaitUninterruptibly(turn);
  }

  private @Nullable Object outcomeOf(Call call, TurnEnd end, Self self) {
    if (end == TurnEnd.GAVE_UP) {
      submit(call.sequel(Call.Kind.WITHDRAW), self, 0);
    }
    return call.outcome;
  }

  /** As {@link #leave}. Returns the turn to wait for if the holder's own call has not ended. */
  private @Nullable Turn leaveAfter(Call own) {
    Turn turn = null;
    if (!own.ended) {
      turn = lock.newTurn(own.guard == null ? construct : own.guard.owner, own.name);
      own.turn = turn;
    }
    leave();
    return turn;
  }

  /** Deals with the calls at the door, and unlocks. */
  private void leave() {
    Chain<Turn> door = lock.unlockOrTakeDoor();
    if (door != null) {
      for (Turn turn = door.poll(); turn != null; turn = door.poll()) {
        Call call = (Call) requireNonNull(turn.errand());
        call.turn = turn;
        agenda.arrive(call);
      }
      lock.unlock();
    }
  }

  private void abandon() {
    if (lock.isHeldByCurrentThread()) {
      lock.unlock();
    }
  }

  boolean isHeldByCurrentThread() {
    return lock.isHeldByCurrentThread();
  }

  String describe() {
    return lock.describe() + agenda.describe();
  }
}
