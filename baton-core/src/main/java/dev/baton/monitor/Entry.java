package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Labels;
import dev.baton.kernel.Timeouts;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a {@link Protected} object: a barrier, and a first-come, first-served queue of the
 * calls that wait for it. Each call brings its own body, which may run on another thread.
 *
 * <p><b>Specification.</b> A body starts with the barrier true, and after those of all older calls
 * on this entry. A call that times out or is interrupted has not run its body; if the body won that
 * race, the call succeeds and the interrupt stays pending. If the barrier throws, the oldest call
 * gets the exception and leaves the queue.
 *
 * <p>Every form waits for the actions that are under way, so one that never waits fails only if the
 * barrier is false. Testing the barrier costs the same however many calls are queued.
 */
public final class Entry {
  private static final String RUN = "Entry.run";
  private static final String CALL = "Entry.call";

  private final @Nullable String name;
  private final Protected object;
  private final Arbiter arbiter;
  private final Guard guard;

  Entry(@Nullable String name, Protected object, Arbiter arbiter, BooleanSupplier barrier) {
    this.name = name;
    this.object = object;
    this.arbiter = arbiter;
    this.guard = new Guard(BooleanSupplier::getAsBoolean, barrier, this);
  }

  /**
   * Waits until the barrier is true, and runs a body.
   *
   * @param body may change the variables
   * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
   */
  public void run(Runnable body) throws InterruptedException {
    Outcome.ran(arbiter.await(RUN, Form.RUNNABLE, body, guard, Timeouts.FOREVER));
  }

  /**
   * Runs a body if the barrier is true.
   *
   * @param body may change the variables
   * @return whether the body ran
   */
  public boolean tryRun(Runnable body) {
    return Outcome.ran(arbiter.attempt(RUN, Form.RUNNABLE, body, guard));
  }

  /**
   * Waits a limited time for the barrier to be true, and runs a body.
   *
   * @param body may change the variables
   * @param timeout how long to wait for the barrier; zero or less does not wait
   * @return whether the body ran
   * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
   */
  public boolean tryRun(Runnable body, Duration timeout) throws InterruptedException {
    return Outcome.ran(arbiter.await(RUN, Form.RUNNABLE, body, guard, Timeouts.nanos(timeout)));
  }

  /**
   * Waits until the barrier is true, and runs a body that has a result.
   *
   * @param <R> the type of the result
   * @param body may change the variables
   * @return the body's result
   * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
   */
  public <R extends @Nullable Object> R call(Supplier<R> body) throws InterruptedException {
    return Outcome.<R>value(arbiter.await(CALL, Form.SUPPLIER, body, guard, Timeouts.FOREVER));
  }

  /**
   * Runs a body that has a result, if the barrier is true.
   *
   * @param <R> the type of the result
   * @param body may change the variables; must not return null
   * @return the body's result, or nothing if it did not run
   */
  public <R> Optional<R> tryCall(Supplier<R> body) {
    return Outcome.optionalValue(arbiter.attempt(CALL, Form.SUPPLIER, body, guard));
  }

  /**
   * Waits a limited time for the barrier to be true, and runs a body that has a result.
   *
   * @param <R> the type of the result
   * @param body may change the variables; must not return null
   * @param timeout how long to wait for the barrier; zero or less does not wait
   * @return the body's result, or nothing if it did not run
   * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
   */
  public <R> Optional<R> tryCall(Supplier<R> body, Duration timeout) throws InterruptedException {
    return Outcome.optionalValue(
        arbiter.await(CALL, Form.SUPPLIER, body, guard, Timeouts.nanos(timeout)));
  }

  /**
   * Ends the entry body that calls this, and puts its call at the end of this entry's queue, to run
   * the same body again. This is how a call waits for something that depends on its arguments.
   * Never returns: it throws an {@link Error} that the body must let pass.
   *
   * <p>The call keeps its timeout and can still be interrupted, as with Ada's {@code requeue with
   * abort}. What its body did before is not undone, so do only what may stay if it is given up.
   *
   * @throws IllegalStateException if not called from an entry body of the same protected object
   */
  public void requeue() {
    arbiter.agenda.checkInEntryBody();
    throw arbiter.agenda.requeue(guard, null);
  }

  /**
   * As {@link #requeue()}, with another body for a call that was made by a form of {@link #run}.
   *
   * @param body what the call will run
   * @throws IllegalStateException if not called from the entry body of such a call
   */
  public void requeueRun(Runnable body) {
    requireNonNull(body, "body");
    arbiter.agenda.checkInEntryBody();
    if (arbiter.agenda.bodyHasResult()) {
      throw new IllegalStateException("this call needs a result: use requeueCall instead");
    }
    throw arbiter.agenda.requeue(guard, body);
  }

  /**
   * As {@link #requeue()}, with another body for a call that was made by a form of {@link #call}.
   * Write {@code return entry.requeueCall(...)}, so that the compiler compares the two results.
   *
   * @param <R> the type of the call's result
   * @param body what the call will run
   * @return never
   * @throws IllegalStateException if not called from the entry body of such a call
   */
  public <R extends @Nullable Object> R requeueCall(Supplier<R> body) {
    requireNonNull(body, "body");
    arbiter.agenda.checkInEntryBody();
    if (!arbiter.agenda.bodyHasResult()) {
      throw new IllegalStateException("this call has no result: use requeueRun instead");
    }
    throw arbiter.agenda.requeue(guard, body);
  }

  /**
   * The number of queued calls, as Ada's {@code E'Count}; a call whose body is running is not one.
   * Barriers may use it. Asked from outside the protected object, the answer may change at once.
   *
   * @return how many calls wait for the barrier
   */
  public int count() {
    return arbiter.isHeldByCurrentThread() ? guard.size() : guard.count;
  }

  /** Says who waits. Never waits itself, so the answer may be out of date. */
  @Override
  public String toString() {
    return Labels.of("Entry", name, this) + "[" + guard.describe() + "] of " + object.title();
  }
}
