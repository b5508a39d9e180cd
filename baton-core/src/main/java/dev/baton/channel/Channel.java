package dev.baton.channel;

import static java.util.Objects.requireNonNull;

import dev.baton.channel.ReceiveResult.Status;
import dev.baton.kernel.Closed;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Mailbox;
import dev.baton.kernel.Timeouts;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A first-in, first-out channel between any number of senders and receivers.
 *
 * <p><b>Specification</b> (Sivilotti's thesis, 4.1 and 4.2). Of the calls that do not give up, let
 * iS and iR be the numbers of sends and receives begun, and cS and cR the numbers completed. Until
 * the channel is closed:
 *
 * <ul>
 *   <li>cR = min(iR, cS) and cS = min(iS, iR + capacity): as many calls complete as can;
 *   <li>the k-th receive gets the message of the k-th send.
 * </ul>
 *
 * <p>So nobody overtakes a waiter, not even by a call that never waits. A call that throws or times
 * out has had no effect; if a hand-over beats an interrupt, the call succeeds and the interrupt
 * stays pending. Memory follows the undelivered messages and the waiters, not the capacity.
 *
 * @param <T> the type of the messages
 */
public final class Channel<T> implements SendPort<T>, ReceivePort<T> {
  static final String NULL_MESSAGE =
      "null is no message: close the channel to say there are no more";

  private final @Nullable String name;
  private final Mailbox mailbox;
  private final @Nullable UnaryOperator<T> copy;

  /** The channel that this one is a copying view of, or this one. */
  private final Channel<T> original;

  private Channel(@Nullable String name, int capacity) {
    this.name = name;
    this.copy = null;
    this.original = this;
    this.mailbox = new Mailbox(this, capacity);
  }

  private Channel(Channel<T> original, UnaryOperator<T> copy) {
    this.name = original.name;
    this.copy = copy;
    this.original = original;
    this.mailbox = original.mailbox;
  }

  /**
   * A channel whose senders never wait.
   *
   * @param <T> the type of the messages
   * @return a new channel
   */
  public static <T> Channel<T> unbounded() {
    return new Channel<>(null, Mailbox.UNBOUNDED);
  }

  /**
   * A named channel whose senders never wait.
   *
   * @param <T> the type of the messages
   * @param name what dumps and exceptions call it
   * @return a new channel
   */
  public static <T> Channel<T> unbounded(String name) {
    return new Channel<>(requireNonNull(name, "name"), Mailbox.UNBOUNDED);
  }

  /**
   * A channel whose senders wait while it is full.
   *
   * @param <T> the type of the messages
   * @param capacity how many messages it holds; at least 1
   * @return a new channel
   */
  public static <T> Channel<T> bounded(int capacity) {
    return new Channel<>(null, checkCapacity(capacity));
  }

  /**
   * A named channel whose senders wait while it is full.
   *
   * @param <T> the type of the messages
   * @param name what dumps and exceptions call it
   * @param capacity how many messages it holds; at least 1
   * @return a new channel
   */
  public static <T> Channel<T> bounded(String name, int capacity) {
    return new Channel<>(requireNonNull(name, "name"), checkCapacity(capacity));
  }

  /**
   * A channel that holds nothing: a send and a receive wait for each other.
   *
   * @param <T> the type of the messages
   * @return a new channel
   */
  public static <T> Channel<T> synchronous() {
    return new Channel<>(null, 0);
  }

  /**
   * A named channel that holds nothing: a send and a receive wait for each other.
   *
   * @param <T> the type of the messages
   * @param name what dumps and exceptions call it
   * @return a new channel
   */
  public static <T> Channel<T> synchronous(String name) {
    return new Channel<>(requireNonNull(name, "name"), 0);
  }

  private static int checkCapacity(int capacity) {
    if (capacity < 1) {
      throw new IllegalArgumentException(
          "the capacity must be at least 1, not " + capacity + ": for none, use synchronous()");
    }
    return capacity;
  }

  /**
   * This channel, with copy on send: a sender may change its message as soon as the send returns.
   *
   * @param copy runs in the sender, before it waits; if it throws, nothing is sent
   * @return a view that shares this channel's messages; only sends through the view are copied
   */
  public Channel<T> copying(UnaryOperator<T> copy) {
    return new Channel<>(original, requireNonNull(copy, "copy"));
  }

  /**
   * The sending end alone.
   *
   * @return a port that cannot be cast to a {@link ReceivePort}; all that this method returns are
   *     equal
   */
  public SendPort<T> sendPort() {
    return new SendView<T, T>(this, null, null);
  }

  /**
   * The receiving end alone.
   *
   * @return a port that cannot be cast to a {@link SendPort}; all that this method returns are
   *     equal
   */
  public ReceivePort<T> receivePort() {
    return new ReceiveView<>(this, null);
  }

  @Override
  public void send(T message) throws InterruptedException {
    checkOpen(mailbox.send(prepare(message), Timeouts.FOREVER));
  }

  @Override
  public SendResult trySend(T message) {
    return sendResult(mailbox.sendNow(prepare(message)), SendResult.FULL);
  }

  @Override
  public SendResult trySend(T message, Duration timeout) throws InterruptedException {
    long nanos = Timeouts.nanos(timeout);
    return sendResult(mailbox.send(prepare(message), nanos), SendResult.TIMED_OUT);
  }

  @Override
  public Clause<@Nullable Void> onSend(T message) {
    return Clause.of(() -> mailbox.offerToSend(prepare(message))).then(this::checkOpen);
  }

  @Override
  public Clause<SendResult> onSendOrClosed(T message) {
    return Clause.of(() -> mailbox.offerToSend(prepare(message)))
        .map(answer -> sendResult(answer, SendResult.FULL));
  }

  @Override
  public T receive() throws InterruptedException {
    return message(mailbox.receive(Timeouts.FOREVER));
  }

  @Override
  public ReceiveResult<T> receiveOrClosed() throws InterruptedException {
    return receiveResult(mailbox.receive(Timeouts.FOREVER), Status.TIMED_OUT);
  }

  @Override
  public ReceiveResult<T> tryReceive() {
    return receiveResult(mailbox.receiveNow(), Status.EMPTY);
  }

  @Override
  public ReceiveResult<T> tryReceive(Duration timeout) throws InterruptedException {
    return receiveResult(mailbox.receive(Timeouts.nanos(timeout)), Status.TIMED_OUT);
  }

  @Override
  public <X extends Exception> void forEach(Handler<? super T, X> handler)
      throws X, InterruptedException {
    requireNonNull(handler, "handler");
    while (true) {
      Object answer = mailbox.receive(Timeouts.FOREVER);
      if (answer instanceof Closed closed && closed.cause() == null) {
        return;
      }
      handler.handle(message(answer));
    }
  }

  @Override
  public Clause<T> onReceive() {
    return new Clause<>(new Clause.Offered(mailbox::offerToReceive), this::message);
  }

  @Override
  public Clause<ReceiveResult<T>> onReceiveOrClosed() {
    return Clause.of(mailbox::offerToReceive).map(answer -> receiveResult(answer, Status.EMPTY));
  }

  @Override
  public void close() {
    mailbox.close(null);
  }

  @Override
  public void fail(Throwable cause) {
    mailbox.close(requireNonNull(cause, "cause"));
  }

  @Override
  public boolean isClosed() {
    return mailbox.isClosed();
  }

  /** The channel's name, how many messages it holds, and who waits. */
  @Override
  public String toString() {
    return Labels.of("Channel", name, original) + "[" + mailbox.describe() + "]";
  }

  private Object prepare(T message) {
    requireNonNull(message, NULL_MESSAGE);
    return copy == null ? message : requireNonNull(copy.apply(message), "the copy is null");
  }

  private void checkOpen(@Nullable Object answer) {
    if (answer instanceof Closed closed) {
      Throwable cause = closed.cause();
      throw new ChannelClosedException(
          (name == null ? "the channel" : "channel " + name)
              + (cause == null ? " is closed" : " has failed: " + cause),
          cause);
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only a call that can give up is answered null.
  private T message(@Nullable Object answer) {
    checkOpen(answer);
    return (T) answer;
  }

  private static SendResult sendResult(@Nullable Object answer, SendResult ifNone) {
    if (answer == null) {
      return ifNone;
    }
    return answer instanceof Closed ? SendResult.CLOSED : SendResult.SENT;
  }

  private ReceiveResult<T> receiveResult(@Nullable Object answer, Status ifNone) {
    if (answer instanceof Closed closed) {
      return new ReceiveResult<>(Status.CLOSED, null, closed.cause());
    }
    return answer == null
        ? new ReceiveResult<>(ifNone, null, null)
        : new ReceiveResult<>(Status.RECEIVED, message(answer), null);
  }
}
