package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.kernel.Closed;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Mailbox;
import dev.baton.kernel.Offer;
import dev.baton.kernel.Waiter;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link Mailbox}: the thesis's channel, with a queue of undelivered messages and a
 * queue of empty slots, and one more for senders. A send or a receive is one step.
 *
 * <p>A real close is visible before it has told the waiters, one by one. So each waiter that could
 * go another way meanwhile takes a step of its own here. Any operation that comes in between first
 * finishes the close, as the real one would wait for it at the gate.
 */
public final class MailboxModel {
  private static final String SENT = "sent";

  private final Object channel;
  private final int capacity;
  private final Fifo<Object> messages = new Fifo<>();
  private final Fifo<Transfer> senders = new Fifo<>();
  private final Fifo<Transfer> receivers = new Fifo<>();
  private @Nullable Closed closed;

  public MailboxModel(Object channel, int capacity) {
    this.channel = channel;
    this.capacity = capacity;
  }

  public @Nullable Object send(Object message, long nanos) throws InterruptedException {
    WaiterModel.checkInterrupt();
    Object answer = sendNow(message);
    return answer != null || nanos == 0 ? answer : await(message, "Channel.send", nanos);
  }

  public @Nullable Object sendNow(Object message) {
    begin();
    return transfer(message);
  }

  public @Nullable Object receive(long nanos) throws InterruptedException {
    WaiterModel.checkInterrupt();
    Object answer = receiveNow();
    return answer != null || nanos == 0 ? answer : await(null, "Channel.receive", nanos);
  }

  public @Nullable Object receiveNow() {
    begin();
    return transfer(null);
  }

  public Offer<Object> offerToSend(Object message) {
    return new Transfer(this, message);
  }

  public Offer<Object> offerToReceive() {
    return new Transfer(this, null);
  }

  public void close(@Nullable Throwable cause) {
    Closed end = new Closed(cause);
    begin();
    if (closed != null) {
      return;
    }
    closed = end;
    for (Transfer next = nextToRefuse(); next != null; next = nextToRefuse()) {
      if (!next.waiter.awaitsOnlyItsPartner()) {
        Vm.action(this);
      }
      refuseOne();
    }
  }

  public boolean isClosed() {
    Vm.action(this);
    return closed != null;
  }

  public String describe() {
    begin();
    String state = messages.size() + " buffered" + (closed == null ? "" : ", closed");
    Fifo<Thread> sending = Place.waiting(senders);
    Fifo<Thread> receiving = Place.waiting(receivers);
    return state
        + Place.describe("waiting to send", sending)
        + Place.describe("waiting to receive", receiving);
  }

  private void begin() {
    SelectionModel.checkNotChoosing();
    Vm.action(this);
    finishClosing();
  }

  private void finishClosing() {
    while (nextToRefuse() != null) {
      refuseOne();
    }
  }

  private @Nullable Transfer nextToRefuse() {
    if (closed == null) {
      return null;
    }
    Transfer sender = Place.firstWaiting(senders);
    return sender != null ? sender : Place.firstWaiting(receivers);
  }

  private void refuseOne() {
    if (closed != null && serve(senders, closed) == null) {
      serve(receivers, closed);
    }
  }

  /** Sends a message, or receives if it is null, as part of the action that is under way. */
  private @Nullable Object transfer(@Nullable Object message) {
    return message != null ? put(message) : take();
  }

  private @Nullable Object put(Object message) {
    if (closed != null) {
      return closed;
    }
    if (serve(receivers, message) != null) {
      return SENT;
    }
    if (capacity != Mailbox.UNBOUNDED && messages.size() == capacity) {
      return null;
    }
    messages.add(message);
    return SENT;
  }

  private @Nullable Object take() {
    Transfer sender = serve(senders, SENT);
    if (sender != null && sender.message != null) {
      messages.add(sender.message);
      sender.message = null;
    }
    return messages.isEmpty() ? closed : messages.poll();
  }

  private static @Nullable Transfer serve(Fifo<Transfer> line, Object answer) {
    Transfer oldest = Place.firstWaiting(line);
    if (oldest != null) {
      line.poll();
      oldest.answer = answer;
      oldest.waiter.decideNow(oldest);
    }
    return oldest;
  }

  private @Nullable Object await(@Nullable Object message, String call, long nanos)
      throws InterruptedException {
    Transfer transfer = new Transfer(this, message);
    transfer.enqueue(WaiterModel.asWaiter(WaiterModel.create(channel, call)));
    try {
      transfer.waiter.await(nanos);
      return transfer.answer;
    } finally {
      transfer.withdraw();
    }
  }

  /** A send or a receive. Its methods are part of the action that is under way. */
  static final class Transfer extends Place implements Offer<Object> {
    final MailboxModel mailbox;
    private final Fifo<Transfer> line;

    /** What is still to be sent. */
    private @Nullable Object message;

    private @Nullable Object answer;

    Transfer(MailboxModel mailbox, @Nullable Object message) {
      this.mailbox = mailbox;
      this.message = message;
      this.line = message != null ? mailbox.senders : mailbox.receivers;
    }

    @Override
    public boolean tryNow() {
      mailbox.finishClosing();
      answer = mailbox.transfer(message);
      return answer != null;
    }

    @Override
    public void enqueue(Waiter shared) {
      waiter = WaiterModel.of(shared);
      line.add(this);
    }

    /** Needs no step, since a place whose wait is decided counts for nothing. */
    @Override
    public void withdraw() {
      line.remove(this);
    }

    @Override
    @SuppressWarnings("NullAway") // A transfer that has happened has an answer.
    public Object finish() {
      return answer;
    }

    @Override
    public Gate gate() {
      throw Vm.unsupported("it takes the gate of a channel");
    }

    @Override
    public Object construct() {
      return mailbox.channel;
    }
  }
}
