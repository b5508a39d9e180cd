package dev.baton.channel;

import java.time.Duration;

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
}
