package dev.baton.channel;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of a channel, local or remote. Any number of processes may use it at once.
 *
 * <p>Messages are delivered in the order in which they are sent, and waiting senders are served in
 * the order in which they came. A call that throws, or that does not answer {@link
 * SendResult#SENT}, has sent nothing. {@code null} is no message.
 *
 * @param <T> the type of the messages
 */
public interface SendPort<T> extends AutoCloseable {
  /**
   * Sends a message, waiting while the channel has no room for it.
   *
   * @param message what to send
   * @throws ChannelClosedException if the channel is closed before it takes the message
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  void send(T message) throws InterruptedException;

  /**
   * Sends a message if that needs no waiting and overtakes no waiting sender.
   *
   * @param message what to send
   * @return {@code SENT}, {@code FULL} or {@code CLOSED}
   */
  SendResult trySend(T message);

  /**
   * Sends a message, waiting a limited time for room.
   *
   * @param message what to send
   * @param timeout how long to wait; zero or less does not wait
   * @return {@code SENT}, {@code TIMED_OUT} or {@code CLOSED}
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  SendResult trySend(T message, Duration timeout) throws InterruptedException;

  /**
   * A {@link Select} clause that sends a message. If the channel is closed the clause is ready, and
   * choosing it throws {@link ChannelClosedException}.
   *
   * @param message what to send; it is not looked at if the clause's guard is false
   * @return the clause
   */
  Clause<@Nullable Void> onSend(T message);

  /**
   * A {@link Select} clause that sends a message, or finds the channel closed.
   *
   * @param message what to send; it is not looked at if the clause's guard is false
   * @return a clause that yields {@code SENT} or {@code CLOSED}
   */
  Clause<SendResult> onSendOrClosed(T message);

  /**
   * Ends the stream of messages. What was sent can still be received; senders that are waiting
   * fail, having sent nothing. Only the first {@code close} or {@code fail} has an effect.
   */
  @Override
  void close();

  /**
   * Closes the channel with a cause, which receivers get after the messages that were sent, and
   * senders at once.
   *
   * @param cause what went wrong
   */
  void fail(Throwable cause);

  /**
   * Whether sending is over. Messages may remain to be received.
   *
   * @return whether the channel has been closed or has failed
   */
  boolean isClosed();

  /**
   * A port that converts each message and sends the result through this one.
   *
   * @param <U> the type of the new port's messages
   * @param convert runs in the sender, before it waits; if it throws, nothing is sent
   * @return a new port to the same channel
   */
  default <U> SendPort<U> adapt(Function<? super U, ? extends T> convert) {
    return new SendView<>(this, requireNonNull(convert, "convert"), null);
  }

  /**
   * A port that belongs to the first process that sends through it or closes it. In any other
   * process those calls throw {@link IllegalStateException}. Other ports are not affected.
   *
   * @return a new port to the same channel
   */
  default SendPort<T> ownedSendPort() {
    return new SendView<T, T>(this, null, new Owner());
  }
}
