package dev.baton.resource;

import org.jspecify.annotations.Nullable;

/**
 * How an attempt to call or to accept ended: with a value, or with the reason why there is none.
 *
 * @param <T> the type of the reply to a call, or of the argument of what was accepted
 */
public final class OperationResult<T extends @Nullable Object> {
  /** The ways in which an attempt can end. */
  public enum Status {
    /** An invocation was served. */
    SERVED,
    /** An attempt that never waits found no partner, and had no effect. */
    NOT_READY,
    /** A timed attempt found no partner in time, and had no effect. */
    TIMED_OUT,
    /** The operation's resource has been destroyed. */
    DESTROYED
  }

  private final Status status;
  private final @Nullable T value;

  private OperationResult(Status status, @Nullable T value) {
    this.status = status;
    this.value = value;
  }

  /**
   * A success, for those who implement {@link Capability}.
   *
   * @param <T> the type of the value
   * @param value the reply
   * @return a result that is {@link Status#SERVED}
   */
  public static <T extends @Nullable Object> OperationResult<T> served(T value) {
    return new OperationResult<>(Status.SERVED, value);
  }

  /**
   * A result with no value, for those who implement {@link Capability}.
   *
   * @param <T> the type that the value would have had
   * @param reason any status but {@link Status#SERVED}
   * @return a result with that status
   */
  public static <T extends @Nullable Object> OperationResult<T> unserved(Status reason) {
    if (reason.equals(Status.SERVED)) {
      throw new IllegalArgumentException("a served result has a value: use served(value)");
    }
    return new OperationResult<>(reason, null);
  }

  /**
   * How the attempt ended.
   *
   * @return the status
   */
  public Status status() {
    return status;
  }

  /**
   * Whether there is a value.
   *
   * @return whether the status is {@link Status#SERVED}
   */
  public boolean isServed() {
    return status == Status.SERVED;
  }

  /**
   * The value.
   *
   * @return the reply to a call, or the argument of what was accepted
   * @throws IllegalStateException if nothing was served
   */
  @SuppressWarnings("NullAway") // Null only if T allows it.
  public T value() {
    if (!isServed()) {
      throw new IllegalStateException("there is no value (" + status + "): test isServed() first");
    }
    return value;
  }

  @Override
  public String toString() {
    return isServed() ? "SERVED(" + value + ")" : status.name();
  }
}
