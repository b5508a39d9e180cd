package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.HandoverLock;
import dev.baton.kernel.Misuse;
import dev.baton.kernel.Timeouts;
import dev.baton.process.Computation;
import dev.baton.process.Task;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A monitor: one process at a time is inside, and may wait there on a {@link Condition}. Extend it
 * or keep one in a field, and put each operation in {@link #run} or {@link #call}, or between
 * {@link #enter} and {@link #leave}. Operations run on their callers' own threads.
 *
 * <p><b>Specification</b> (thesis 3.1 to 3.3). A process becomes ready when it calls an operation
 * or is signalled, and leaves when it ends the operation or waits.
 *
 * <ul>
 *   <li>Exclusion: {@code #enter} is {@code #leave} or {@code #leave + 1}.
 *   <li>Progress: while nobody is inside, nobody is ready.
 *   <li>Order: the ready go in as the {@link Signalling} says, and otherwise first come, first
 *       served. The forms that never wait overtake nobody.
 * </ul>
 *
 * <p>Leaving happens before the next entering. A monitor is not reentrant. A process that waits for
 * another construct from inside keeps the monitor meanwhile.
 */
public class Monitor {
  private static final String ENTER = "Monitor.enter";

  private final HandoverLock lock;
  private final Interior interior;

  /** A monitor that signals and continues. */
  public Monitor() {
    this(Signalling.CONTINUE);
  }

  /**
   * A named monitor that signals and continues.
   *
   * @param name what dumps and reports call it
   */
  public Monitor(String name) {
    this(name, Signalling.CONTINUE);
  }

  /**
   * A monitor with a signalling discipline.
   *
   * @param signalling who goes next after a signal
   */
  public Monitor(Signalling signalling) {
    this(signalling, null);
  }

  /**
   * A named monitor with a signalling discipline.
   *
   * @param name what dumps and reports call it
   * @param signalling who goes next after a signal
   */
  public Monitor(String name, Signalling signalling) {
    this(signalling, requireNonNull(name, "name"));
  }

  @SuppressWarnings("this-escape") // These only store the reference.
  private Monitor(Signalling signalling, @Nullable String name) {
    this.lock = new HandoverLock(this);
    this.interior = new Interior(this, lock, name, requireNonNull(signalling, "signalling"));
  }

  /**
   * Makes a condition of this monitor.
   *
   * @return a condition on which nobody waits
   */
  public final Condition newCondition() {
    return new Condition(null, interior);
  }

  /**
   * Makes a named condition of this monitor.
   *
   * @param name what dumps and reports call it
   * @return a condition on which nobody waits
   */
  public final Condition newCondition(String name) {
    return new Condition(requireNonNull(name, "name"), interior);
  }

  /**
   * Adds an invariant, which is tested whenever a process gives up the monitor: when it leaves,
   * waits, or signals a waiter that goes first. If the test fails, that call throws {@link
   * AssertionError}, with or without {@code -ea}; a {@code leave} has left, and a wait or a signal
   * has done nothing. Call this before the monitor is shared, or from inside.
   *
   * @param name what the error calls the invariant
   * @param test reads the monitor's variables
   */
  public final void invariant(String name, BooleanSupplier test) {
    interior.addInvariant(requireNonNull(name, "name"), requireNonNull(test, "test"));
  }

  /**
   * Enters, waiting for its turn. Call {@link #leave} in a {@code finally} block.
   *
   * @throws IllegalStateException if the caller is inside already
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public final void enter() throws InterruptedException {
    lock.lock(ENTER, Timeouts.FOREVER);
  }

  /**
   * Enters if nobody is inside.
   *
   * @return whether the caller has entered
   * @throws IllegalStateException if the caller is inside already
   */
  public final boolean tryEnter() {
    if (lock.isHeldByCurrentThread()) {
      throw Misuse.enteredTwice(ENTER);
    }
    return lock.tryLock();
  }

  /**
   * Enters, waiting a limited time for its turn.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return whether the caller has entered
   * @throws IllegalStateException if the caller is inside already
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public final boolean tryEnter(Duration timeout) throws InterruptedException {
    return lock.lock(ENTER, Timeouts.nanos(timeout));
  }

  /**
   * Leaves, and hands the monitor to the next process.
   *
   * @throws IllegalStateException if the caller is not inside
   */
  public final void leave() {
    interior.leave();
  }

  /**
   * Enters, runs an operation, and leaves however that ends.
   *
   * @param <X> the checked exception that the operation throws, if any
   * @param operation what to do inside
   * @throws X if the operation does
   * @throws InterruptedException if the caller is interrupted before it has entered, or the
   *     operation throws it
   */
  public final <X extends Exception> void run(Task<X> operation) throws X, InterruptedException {
    requireNonNull(operation, "operation");
    enter();
    runAndLeave(operation);
  }

  /**
   * As {@link #run}, if nobody is inside.
   *
   * @param <X> the checked exception that the operation throws, if any
   * @param operation what to do inside
   * @return whether the operation ran
   * @throws X if the operation does
   * @throws InterruptedException if the operation does
   */
  public final <X extends Exception> boolean tryRun(Task<X> operation)
      throws X, InterruptedException {
    requireNonNull(operation, "operation");
    return tryEnter() && runAndLeave(operation);
  }

  /**
   * As {@link #run}, waiting a limited time to enter.
   *
   * @param <X> the checked exception that the operation throws, if any
   * @param operation what to do inside; its own waits are not limited
   * @param timeout how long to wait; zero or less does not wait
   * @return whether the operation ran
   * @throws X if the operation does
   * @throws InterruptedException as for {@link #run}
   */
  public final <X extends Exception> boolean tryRun(Task<X> operation, Duration timeout)
      throws X, InterruptedException {
    requireNonNull(operation, "operation");
    return tryEnter(timeout) && runAndLeave(operation);
  }

  /**
   * As {@link #run}, for an operation with a result.
   *
   * @param <R> the type of the result
   * @param <X> the checked exception that the operation throws, if any
   * @param operation what to do inside
   * @return the operation's result
   * @throws X if the operation does
   * @throws InterruptedException as for {@link #run}
   */
  public final <R extends @Nullable Object, X extends Exception> R call(Computation<R, X> operation)
      throws X, InterruptedException {
    requireNonNull(operation, "operation");
    enter();
    return callAndLeave(operation);
  }

  /**
   * As {@link #call}, if nobody is inside.
   *
   * @param <R> the type of the result
   * @param <X> the checked exception that the operation throws, if any
   * @param operation what to do inside; must not return null
   * @return the operation's result, or nothing if it did not run
   * @throws X if the operation does
   * @throws InterruptedException if the operation does
   */
  public final <R, X extends Exception> Optional<R> tryCall(Computation<R, X> operation)
      throws X, InterruptedException {
    requireNonNull(operation, "operation");
    return tryEnter() ? Outcome.present(callAndLeave(operation)) : Optional.empty();
  }

  /**
   * As {@link #call}, waiting a limited time to enter.
   *
   * @param <R> the type of the result
   * @param <X> the checked exception that the operation throws, if any
   * @param operation what to do inside; must not return null; its own waits are not limited
   * @param timeout how long to wait; zero or less does not wait
   * @return the operation's result, or nothing if it did not run
   * @throws X if the operation does
   * @throws InterruptedException as for {@link #run}
   */
  public final <R, X extends Exception> Optional<R> tryCall(
      Computation<R, X> operation, Duration timeout) throws X, InterruptedException {
    requireNonNull(operation, "operation");
    return tryEnter(timeout) ? Outcome.present(callAndLeave(operation)) : Optional.empty();
  }

  // A broken invariant takes the place of the operation's own exception, and suppresses it.
  private <X extends Exception> boolean runAndLeave(Task<X> operation)
      throws X, InterruptedException {
    try {
      operation.run();
    } catch (Throwable failure) {
      leaveAfter(failure);
      throw failure;
    }
    leave();
    return true;
  }

  private <R extends @Nullable Object, X extends Exception> R callAndLeave(
      Computation<R, X> operation) throws X, InterruptedException {
    R result;
    try {
      result = operation.call();
    } catch (Throwable failure) {
      leaveAfter(failure);
      throw failure;
    }
    leave();
    return result;
  }

  private void leaveAfter(Throwable failure) {
    try {
      leave();
    } catch (AssertionError | RuntimeException broken) {
      if (!(failure instanceof AssertionError)) {
        broken.addSuppressed(failure);
        throw broken;
      }
      failure.addSuppressed(broken);
    }
  }

  /** Says who is inside and who waits. Never waits, so the answer may be out of date. */
  @Override
  public final String toString() {
    return interior.describe();
  }
}
