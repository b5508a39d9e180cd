package dev.baton.monitor;

import static dev.baton.monitor.Outcome.None.NOT_RUN;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The record of a call on a protected object or a region, by which another thread can run it. It
 * belongs to the holder of the lock until it ends, and then to its caller.
 */
final class Call {
  enum Kind {
    /** Runs a body, when its guard allows if it has one. */
    ACTION,
    /** Lets the caller run a function, beside other functions. */
    START_READ,
    /** Ends the function that {@code subject} started. */
    END_READ,
    /** Takes {@code subject} out of its queue, if it is still there. */
    WITHDRAW
  }

  final Kind kind;
  final String name;
  final Thread caller = Thread.currentThread();
  @Nullable Call subject;

  // For an action. A requeue changes the guard, and may change the body.
  @Nullable Form form;
  @Nullable Object body;
  @Nullable Guard guard;

  /** Whether the call may join its guard's queue, and so may be given up. */
  boolean patient;

  /** Set if the caller is waiting for another thread to end the call. */
  @Nullable Turn turn;

  // Its places among all queued calls, or among the readers, and in its guard's queue.
  Chain.@Nullable Link<Call> place;
  Chain.@Nullable Link<Call> placeAtGuard;

  /** Of two queued calls, the older has the lower rank. */
  int rank;

  boolean ended;

  /** See {@link Outcome}. */
  @Nullable Object outcome = NOT_RUN;

  Call(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  /** An action that may wait for its guard, unless its timeout is 0. */
  static Call action(String name, Form form, Object body, @Nullable Guard guard, long nanos) {
    Call call = new Call(Kind.ACTION, name);
    call.form = form;
    call.body = body;
    call.guard = guard;
    call.patient = nanos != 0;
    return call;
  }

  /** A call that acts on this one. */
  Call sequel(Kind sequelKind) {
    Call sequel = new Call(sequelKind, name);
    sequel.subject = this;
    return sequel;
  }

  /** What dumps call its caller. */
  String label() {
    return Labels.of(caller);
  }
}
