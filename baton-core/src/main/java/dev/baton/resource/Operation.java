package dev.baton.resource;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Labels;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Waiter;
import dev.baton.resource.OperationResult.Status;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * SR's operation. As a {@link Capability} it is invoked, by call or by send. It is served either by
 * a procedure, or as an {@link Acceptor} by processes that accept. Hand it out as a {@code
 * Capability}, and keep the rest.
 *
 * <p><b>Specification.</b> Every invocation is served exactly once, unless it is given up before a
 * server takes it or the resource is destroyed. Pending invocations, calls and sends alike, keep
 * the order in which they were made, and there is no limit to their number. A procedure serves a
 * call on the caller's thread and a send in a new process, with no exclusion between them.
 *
 * <p>An operation that a {@link Resource} declares ends with it. One that is made here never ends.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public final class Operation<A extends @Nullable Object, R extends @Nullable Object>
    extends Acceptor<A, R> implements Capability<A, R> {
  private final @Nullable String name;
  private final Lifetime lifetime;
  private final Desk<A, R> desk;

  /** Null if the operation is served by accept. */
  private final @Nullable Body<? super A, ? extends R> procedure;

  /** An operation that is served by accept. */
  public Operation() {
    this(null, Lifetime.endless(), null);
  }

  /**
   * A named operation that is served by accept.
   *
   * @param name what dumps and reports call it
   */
  public Operation(String name) {
    this(requireNonNull(name, "name"), Lifetime.endless(), null);
  }

  Operation(
      @Nullable String name, Lifetime lifetime, @Nullable Body<? super A, ? extends R> procedure) {
    super(null, null);
    this.name = name;
    this.lifetime = lifetime;
    this.procedure = procedure;
    this.desk = new Desk<>(this, lifetime);
  }

  /**
   * An operation that is served by a procedure.
   *
   * @param <A> the type of the argument
   * @param <R> the type of the result
   * @param body the procedure
   * @return the operation
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> Operation<A, R> procedure(
      Body<? super A, ? extends R> body) {
    return new Operation<>(null, Lifetime.endless(), requireNonNull(body, "body"));
  }

  /**
   * A named operation that is served by a procedure.
   *
   * @param <A> the type of the argument
   * @param <R> the type of the result
   * @param name what dumps and reports call it, and the processes that serve its sends
   * @param body the procedure
   * @return the operation
   */
  public static <A extends @Nullable Object, R extends @Nullable Object> Operation<A, R> procedure(
      String name, Body<? super A, ? extends R> body) {
    return new Operation<>(
        requireNonNull(name, "name"), Lifetime.endless(), requireNonNull(body, "body"));
  }

  @Override
  Desk<A, R> desk() {
    if (procedure != null) {
      throw new IllegalStateException(
          title() + " is served by its procedure: declare it without one to accept it");
    }
    return desk;
  }

  @Override
  public R call(A argument) throws InterruptedException {
    Waiter.checkInterrupt();
    return invoke(argument, Timeouts.FOREVER, Status.TIMED_OUT).value();
  }

  @Override
  public OperationResult<R> tryCall(A argument) throws InterruptedException {
    return attempt(argument, 0, Status.NOT_READY);
  }

  @Override
  public OperationResult<R> tryCall(A argument, Duration timeout) throws InterruptedException {
    long nanos = Timeouts.nanos(timeout);
    Waiter.checkInterrupt();
    return attempt(argument, nanos, Status.TIMED_OUT);
  }

  private OperationResult<R> attempt(A argument, long nanos, Status ifUnserved)
      throws InterruptedException {
    try {
      return invoke(argument, nanos, ifUnserved);
    } catch (DestroyedException destroyed) {
      return OperationResult.unserved(Status.DESTROYED);
    }
  }

  private OperationResult<R> invoke(A argument, long nanos, Status ifUnserved)
      throws InterruptedException {
    if (procedure != null) {
      return OperationResult.served(runHere(procedure, argument));
    }
    Invocation<A, R> answered = desk.call(argument, nanos);
    if (answered == null) {
      return OperationResult.unserved(ifUnserved);
    }
    Throwable failure = answered.failure();
    if (failure != null) {
      throw desk.translate(failure);
    }
    return OperationResult.served(answered.result());
  }

  private R runHere(Body<? super A, ? extends R> body, A argument) throws InterruptedException {
    boolean guest = lifetime.visit(this);
    R result;
    try {
      result = body.serve(argument);
    } catch (Throwable failure) {
      boolean evicted = guest && lifetime.leave();
      if (failure instanceof InterruptedException own && !evicted) {
        throw own;
      }
      throw desk.translate(failure);
    }
    if (guest) {
      lifetime.leave();
    }
    return result;
  }

  @Override
  public void send(A argument) {
    post(argument, null);
  }

  /**
   * As {@link #send(Object)}, with a notice by which a sender can limit what it has pending.
   *
   * @param argument what to give the operation
   * @param whenDone runs once, on any thread, when the invocation has been served, has failed or
   *     has been dropped; not if this call throws. It must not wait
   * @throws DestroyedException if the operation's resource has been destroyed
   */
  public void send(A argument, Runnable whenDone) {
    post(argument, requireNonNull(whenDone, "whenDone"));
  }

  private void post(A argument, @Nullable Runnable whenDone) {
    Body<? super A, ? extends R> body = procedure;
    if (body == null) {
      desk.send(argument, whenDone);
      return;
    }
    lifetime.serve(
        name == null ? "procedure" : name,
        () -> {
          try {
            body.serve(argument);
          } finally {
            if (whenDone != null) {
              whenDone.run();
            }
          }
        },
        whenDone);
  }

  /**
   * The number of pending invocations, as SR's {@code ?op}. It may change at once.
   *
   * @return how many calls and sends no server has taken yet
   */
  public int count() {
    return desk.count();
  }

  /**
   * Whether the destruction of the operation's resource has begun.
   *
   * @return whether every invocation fails from now on
   */
  public boolean isDestroyed() {
    return lifetime.isDestroyed();
  }

  String title() {
    return Labels.of("Operation", name, this);
  }

  /** Says who waits. */
  @Override
  public String toString() {
    return title() + "[" + desk.describe() + "]";
  }
}
