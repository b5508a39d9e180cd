package dev.baton.net;

import static java.util.Objects.requireNonNull;

import dev.baton.channel.Clause;
import dev.baton.channel.SendPort;
import dev.baton.channel.SendResult;
import dev.baton.net.json.Handles.Reference;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A send port whose receivers are on another node.
 *
 * <p>A send encodes its message into this node's buffer and returns; it waits only while that is
 * full. A transport process carries the messages over, where each is <em>heard</em> (put in the
 * port) once and in order, however often the connection breaks. {@link #close} and {@link #fail}
 * follow the messages before them, and close the port for its other senders too.
 *
 * <p>If the link is lost, this port fails with a {@link LinkException} as the cause. A message that
 * is too long or that the codec refuses throws {@link IllegalArgumentException} and is not sent.
 *
 * @param <T> the type of the messages
 */
public final class RemotePort<T> implements SendPort<T> {
  private final Reference reference;
  private final Codec<T> codec;

  /** A port that came inside a message has no link until it is used. */
  private final Lazy<OutChannel<T>> link;

  RemotePort(Reference reference, Codec<T> codec, Lazy<OutChannel<T>> link) {
    this.reference = reference;
    this.codec = codec;
    this.link = link;
  }

  @Override
  public void send(T message) throws InterruptedException {
    link.get().port().send(message);
  }

  @Override
  public SendResult trySend(T message) {
    return link.get().port().trySend(message);
  }

  @Override
  public SendResult trySend(T message, Duration timeout) throws InterruptedException {
    return link.get().port().trySend(message, timeout);
  }

  @Override
  public Clause<@Nullable Void> onSend(T message) {
    return link.get().port().onSend(message);
  }

  @Override
  public Clause<SendResult> onSendOrClosed(T message) {
    return link.get().port().onSendOrClosed(message);
  }

  /**
   * Waits until everything that was sent before is heard. After a close, a fail or a disconnect, it
   * waits for the end of the link.
   *
   * @throws LinkException if the link was lost and any message is unconfirmed
   * @throws InterruptedException if the caller is interrupted; the messages stay on their way
   */
  public void flush() throws InterruptedException {
    link.get().flush();
  }

  /**
   * As {@link #flush}, for a limited time. The answer comes from the transport process, so it takes
   * a moment even when nothing is on its way.
   *
   * @param timeout how long to wait
   * @return whether everything was heard in that time
   * @throws LinkException if the link was lost and any message is unconfirmed
   * @throws InterruptedException if the caller is interrupted; the messages stay on their way
   */
  public boolean tryFlush(Duration timeout) throws InterruptedException {
    return link.get().tryFlush(requireNonNull(timeout, "timeout"));
  }

  /**
   * Ends this link after the messages that were sent, and leaves the port open for other senders.
   * It does not wait.
   */
  public void disconnect() {
    link.get().disconnect();
  }

  @Override
  public void close() {
    link.get().port().close();
  }

  @Override
  public void fail(Throwable cause) {
    link.get().port().fail(cause);
  }

  /**
   * Whether this link is closed, disconnected or lost. That someone else has closed the port is
   * learnt only when it refuses a message.
   *
   * @return whether sending is over
   */
  @Override
  public boolean isClosed() {
    OutChannel<T> opened = link.peek();
    return opened != null && opened.port().isClosed();
  }

  Reference reference() {
    return reference;
  }

  Codec<T> codec() {
    return codec;
  }

  @Override
  public String toString() {
    return "RemotePort " + reference.node() + "/" + reference.name();
  }
}
