package dev.baton.channel;

import org.jspecify.annotations.Nullable;

/**
 * How an attempt to receive ended: with a message, or with the reason why there is none.
 *
 * @param <T> the type of the messages
 */
public final class ReceiveResult<T> {
  /** The ways in which an attempt can end. */
  public enum Status {
    /** There is a message. */
    RECEIVED,
    /** A receive that never waits found no message. */
    EMPTY,
    /** A timed receive found no message in time. */
    TIMED_OUT,
    /** The channel is closed or has failed, and all its messages have been received. */
    CLOSED
  }

  private final Status status;
  private final @Nullable T message;
  private final @Nullable Throwable failure;

  ReceiveResult(Status status, @Nullable T message, @Nullable Throwable failure) {
    this.status = status;
    this.message = message;
    this.failure = failure;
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
   * Whether there is a message.
   *
   * @return whether the status is {@link Status#RECEIVED}
   */
  public boolean isReceived() {
    return status == Status.RECEIVED;
  }

  /**
   * Whether no message will ever come.
   *
   * @return whether the status is {@link Status#CLOSED}
   */
  public boolean isClosed() {
    return status == Status.CLOSED;
  }

  /**
   * The message.
   *
   * @return what was received
   * @throws IllegalStateException if nothing was
   */
  public T message() {
    if (message == null) {
      throw new IllegalStateException(
          "there is no message (" + status + "): test isReceived() first", failure);
    }
    return message;
  }

  /**
   * Why the channel failed.
   *
   * @return what was given to {@link SendPort#fail}, if that is why there is no message, or null
   */
  public @Nullable Throwable failure() {
    return failure;
  }

  @Override
  public String toString() {
    Object detail = message != null ? message : failure;
    return detail == null ? status.name() : status + "(" + detail + ")";
  }
}
