package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Turn;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One call on a protected object or a region. It belongs to the holder of the lock until it ends,
 * and then to its caller.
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

  // At most one kind of body is set. A requeue changes the guard and the argument.
  @Nullable Guard guard;
  private @Nullable Consumer<Object> procedure;
  private @Nullable Function<Object, ?> function;
  private @Nullable Object argument;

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
  boolean ran;
  @Nullable Object result;
  @Nullable Throwable failure;

  Call(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }

  @SuppressWarnings("unchecked") // The body is given no other argument.
  static <T> Call running(String name, Consumer<? super T> body, T argument) {
    Call call = new Call(Kind.ACTION, name);
    call.procedure = (Consumer<Object>) requireNonNull(body, "body");
    call.argument = argument;
    return call;
  }

  static Call running(String name, Runnable body) {
    return running(name, Runnable::run, requireNonNull(body, "body"));
  }

  @SuppressWarnings("unchecked")
  static <T> Call computing(String name, Function<? super T, ?> body, T argument) {
    Call call = new Call(Kind.ACTION, name);
    call.function = (Function<Object, ?>) requireNonNull(body, "body");
    call.argument = argument;
    return call;
  }

  static Call computing(String name, Supplier<?> body) {
    return Call.<Supplier<?>>computing(name, Supplier::get, requireNonNull(body, "body"));
  }

  boolean hasResult() {
    return function != null;
  }

  /** Sends an entry call to another entry, with another body of its kind unless that is null. */
  void redirect(Guard target, @Nullable Object body) {
    guard = target;
    argument = body == null ? argument : body;
    ran = false;
  }

  /** A call that acts on this one. */
  Call sequel(Kind sequelKind) {
    Call sequel = new Call(sequelKind, name);
    sequel.subject = this;
    return sequel;
  }

  void runBody() {
    if (procedure != null) {
      procedure.accept(requireNonNull(argument));
    } else if (function != null) {
      result = function.apply(requireNonNull(argument));
    }
    ran = true;
  }

  /** Whether the body ran. Throws what the guard or the body threw. */
  boolean succeeded() {
    if (failure != null) {
      Call.<RuntimeException>rethrow(failure);
    }
    return ran;
  }

  /** The body's result. Throws what the guard or the body threw. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  <R extends @Nullable Object> R value() {
    succeeded();
    return (R) result;
  }

  /** The body's result, if it ran. Throws what the guard or the body threw. */
  <R> Optional<R> optionalValue() {
    return succeeded() ? present(this.<R>value()) : Optional.empty();
  }

  static <R> Optional<R> present(@Nullable R result) {
    if (result == null) {
      throw new NullPointerException(
          "the body ran and returned null, which tryCall cannot report: use tryRun instead");
    }
    return Optional.of(result);
  }

  @SuppressWarnings("unchecked") // A body declares no checked exception.
  private static <X extends Throwable> void rethrow(Throwable failure) throws X {
    throw (X) failure;
  }
}
