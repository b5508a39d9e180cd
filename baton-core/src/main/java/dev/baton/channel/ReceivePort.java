package dev.baton.channel;

import java.time.Duration;

/**
 * The receiving end of a channel. Any number of processes may use it at once.
 *
 * <p>Each message is received once, in the order of sending, and waiting receivers are served in
 * the order in which they came. A call that throws or returns no message has taken none. Sending a
 * message happens before receiving it.
 *
 * @param <T> the type of the messages
 */
public interface ReceivePort<T> {
  /**
   * Receives the next message, waiting until there is one.
   *
   * @return the message
   * @throws ChannelClosedException if the channel is closed and drained
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  T receive() throws InterruptedException;

  /**
   * Receives the next message, waiting until there is one or there will be none.
   *
   * @return a message, or {@code CLOSED}
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  ReceiveResult<T> receiveOrClosed() throws InterruptedException;

  /**
   * Receives the next message if that needs no waiting and overtakes no waiting receiver.
   *
   * @return a message, {@code EMPTY} or {@code CLOSED}
   */
  ReceiveResult<T> tryReceive();

  /**
   * Receives the next message, waiting a limited time for one.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return a message, {@code TIMED_OUT} or {@code CLOSED}
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  ReceiveResult<T> tryReceive(Duration timeout) throws InterruptedException;

  /**
   * Receives and handles messages until the channel is closed and drained.
   *
   * @param <X> the checked exception that the handler throws, if any
   * @param handler runs on the calling thread, once for each message
   * @throws X if the handler does
   * @throws ChannelClosedException if the channel failed, with the cause
   * @throws InterruptedException if the caller is interrupted
   */
  <X extends Exception> void forEach(Handler<? super T, X> handler) throws X, InterruptedException;

  /**
   * A {@link Select} clause that receives a message. If the channel is closed and drained the
   * clause is ready, and choosing it throws {@link ChannelClosedException}.
   *
   * @return a clause that yields the message
   */
  Clause<T> onReceive();

  /**
   * A {@link Select} clause that receives a message, or finds the channel closed and drained.
   *
   * @return a clause that yields a message or {@code CLOSED}
   */
  Clause<ReceiveResult<T>> onReceiveOrClosed();

  /**
   * A port that belongs to the first process that receives through it. In any other process its
   * calls throw {@link IllegalStateException}. Other ports are not affected.
   *
   * @return a new port to the same channel
   */
  default ReceivePort<T> ownedReceivePort() {
    return new ReceiveView<>(this, new Owner());
  }
}
