package dev.baton.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A channel's state: a {@link Buffer} of messages, and behind a {@link Gate} the lines of waiting
 * senders and receivers. While nobody waits, operations use the buffer's tickets alone.
 *
 * <p>Invariants, whenever the gate is free:
 *
 * <ol>
 *   <li>If a receiver waits, the buffer is empty; if a sender waits, it is full. So as many
 *       operations have completed as can (thesis 4.1).
 *   <li>The buffer is frozen exactly if a line is not empty, the mailbox is closed, or its capacity
 *       is zero. So no fast operation overtakes a waiter or follows a close.
 *   <li>If the mailbox is closed, both lines are empty.
 * </ol>
 *
 * <p>A line may hold waiters that have given up or were won by another clause. They count for
 * nothing, and whoever meets one drops it.
 *
 * <p>Each operation answers null if it could not happen, a {@link Closed}, or else the message that
 * it received or some receipt for the one that it sent.
 */
public final class Mailbox {
  /** The capacity of a mailbox that is never full. */
  public static final int UNBOUNDED = -1;

  private static final Object SENT = new Object();

  private final Object channel;
  private final int capacity;
  private final Buffer buffer;
  private final Gate gate = new Gate();
  private final Chain<Transfer> senders = new Chain<>();
  private final Chain<Transfer> receivers = new Chain<>();
  private volatile @Nullable Closed closed;
  private boolean frozen;

  /** An empty mailbox for a public channel. A capacity of zero makes it synchronous. */
  public Mailbox(Object channel, int capacity) {
    this.channel = channel;
    this.capacity = capacity;
    this.buffer = new Buffer(capacity);
    if (capacity == 0) {
      freeze();
    }
  }

  /** Sends, waiting for a timeout as {@link Timeouts} counts it. */
  public @Nullable Object send(Object message, long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    return buffer.tryPut(message, tries(nanos)) ? SENT : new Transfer(message).perform(nanos);
  }

  /** Sends without waiting. */
  public @Nullable Object sendNow(Object message) {
    return buffer.tryPut(message, tries(0)) ? SENT : new Transfer(message).performNow();
  }

  /** Receives, waiting for a timeout as {@link Timeouts} counts it. */
  public @Nullable Object receive(long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    Object message = buffer.tryTake(tries(nanos));
    return message != null ? message : new Transfer(null).perform(nanos);
  }

  /** Receives without waiting. */
  public @Nullable Object receiveNow() {
    Object message = buffer.tryTake(tries(0));
    return message != null ? message : new Transfer(null).performNow();
  }

  /** A select's offer to send. */
  public Offer<Object> offerToSend(Object message) {
    return new Transfer(message);
  }

  /** A select's offer to receive. */
  public Offer<Object> offerToReceive() {
    return new Transfer(null);
  }

  /** Closes the mailbox and ends every wait, unless it is closed already. */
  public void close(@Nullable Throwable cause) {
    Closed end = new Closed(cause);
    List<Waiter> decided = new ArrayList<>();
    gate.lock();
    try {
      if (closed == null) {
        freeze();
        closed = end;
        serveAll(senders, end, decided);
        serveAll(receivers, end, decided);
      }
    } finally {
      gate.unlock();
      decided.forEach(Waiter::wake);
    }
  }

  /** Whether {@link #close} has been called. */
  public boolean isClosed() {
    return closed != null;
  }

  /** The messages' number and who waits, for {@code toString}. */
  public String describe() {
    gate.lock();
    try {
      freeze();
      return buffer.size()
          + " buffered"
          + (closed == null ? "" : ", closed")
          + Waiter.describe("waiting to send", senders, Transfer::waiter)
          + Waiter.describe("waiting to receive", receivers, Transfer::waiter);
    } finally {
      thawIfIdle();
      gate.unlock();
    }
  }

  private static int tries(long nanos) {
    return nanos > 0 ? Tuning.DOORWAY_TRIES : Tuning.FAST_TRIES;
  }

  private void freeze() {
    if (!frozen) {
      buffer.freeze();
      frozen = true;
    }
  }

  private void thawIfIdle() {
    if (capacity != 0 && frozen && senders.isEmpty() && receivers.isEmpty() && closed == null) {
      frozen = false;
      buffer.thaw();
    }
  }

  /** Gives an answer to the oldest in a line that still waits, and returns it. */
  private static @Nullable Transfer serve(Chain<Transfer> line, Object answer) {
    for (Transfer oldest = line.poll(); oldest != null; oldest = line.poll()) {
      oldest.answer = answer;
      if (oldest.waiter().decide(oldest)) {
        return oldest;
      }
    }
    return null;
  }

  private static void serveAll(Chain<Transfer> line, Object answer, List<Waiter> decided) {
    for (Transfer served = serve(line, answer); served != null; served = serve(line, answer)) {
      decided.add(served.waiter());
    }
  }

  /** One send or receive that goes through the gate, alone or as a clause of a select. */
  private final class Transfer extends Chain.Link<Transfer> implements Offer<Object> {
    /** What to send, or null to receive. */
    private final @Nullable Object message;

    /** Set when this transfer joins a line. */
    private @Nullable Waiter waiter;

    /** Means something only once this transfer has happened. */
    private @Nullable Object answer;

    /** The waiter that this transfer served, to be woken outside the gate. */
    private @Nullable Transfer partner;

    Transfer(@Nullable Object message) {
      this.message = message;
    }

    Waiter waiter() {
      return requireNonNull(waiter);
    }

    @Nullable Object performNow() {
      start(0);
      return answer == null ? null : finish();
    }

    @Nullable Object perform(long nanos) throws InterruptedException {
      start(nanos);
      if (waiter == null) {
        return answer == null ? null : finish();
      }
      boolean served = false;
      try {
        served = waiter.await(nanos) != null;
        return served ? answer : null;
      } finally {
        if (!served) {
          withdraw();
        }
      }
    }

    /** Happens, or joins the line if there is time to wait. */
    private void start(long nanos) {
      gate.lock();
      try {
        if (!tryNow() && nanos != 0) {
          enqueue(Waiter.create(channel, message != null ? "Channel.send" : "Channel.receive"));
        }
      } finally {
        thawIfIdle();
        gate.unlock();
      }
    }

    @Override
    public boolean tryWithoutGate() {
      if (message == null) {
        answer = buffer.tryTake(tries(0));
      } else if (buffer.tryPut(message, tries(0))) {
        answer = SENT;
      }
      return answer != null;
    }

    @Override
    public boolean tryNow() {
      // Freezing sends everybody else to the gate, so it must not be what the gate always does.
      if (!frozen && tryWithoutGate()) {
        return true;
      }
      freeze();
      answer = message != null ? sendFrozen(message) : receiveFrozen();
      return answer != null;
    }

    private @Nullable Object sendFrozen(Object item) {
      if (closed != null) {
        return closed;
      }
      partner = serve(receivers, item);
      if (partner != null) {
        return SENT;
      }
      if (!buffer.hasRoom()) {
        return null;
      }
      buffer.put(item);
      return SENT;
    }

    private @Nullable Object receiveFrozen() {
      Object oldest = buffer.size() > 0 ? buffer.take() : null;
      partner = serve(senders, SENT);
      Object offered = partner == null ? null : partner.message;
      if (oldest == null) {
        return offered != null ? offered : closed;
      }
      if (offered != null) {
        buffer.put(offered);
      }
      return oldest;
    }

    @Override
    public void enqueue(Waiter shared) {
      waiter = shared;
      (message != null ? senders : receivers).insert(this, null);
    }

    @Override
    public void beforeUnlock() {
      thawIfIdle();
    }

    @Override
    public void withdraw() {
      gate.lock();
      unlink();
      thawIfIdle();
      gate.unlock();
    }

    @Override
    @SuppressWarnings("NullAway") // A transfer that has happened has an answer.
    public Object finish() {
      if (partner != null) {
        partner.waiter().wake();
      }
      return answer;
    }

    @Override
    public Gate gate() {
      return gate;
    }

    @Override
    public Object construct() {
      return channel;
    }
  }
}
