package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A channel's undelivered messages: the k-th message sent goes in the k-th slot, and the k-th
 * receive takes it (thesis 4.2).
 *
 * <p>Invariants: {@code received <= sent <= received + capacity}. An operation takes effect when it
 * gets its ticket. Every slot from {@code received} up to {@code sent} is full, or is about to be
 * filled by a sender that has its ticket.
 *
 * <p>A send to an unbounded buffer cannot be refused, so its ticket is a fetch-and-add. The other
 * tickets are taken by compare-and-set, and only when the operation can finish: a ticket is never
 * given back, which is what makes "full", "empty" and a select's choice exact.
 *
 * <p>While the buffer is frozen the fast operations fail, and the gate's holder alone changes it.
 */
final class Buffer {
  private final int capacity;
  private final Cursor sent;
  private final Cursor received;

  Buffer(int capacity) {
    this.capacity = capacity;
    Segment first = new Segment(0);
    sent = new Cursor(first);
    received = new Cursor(first);
  }

  /** Tries a bounded number of times to add a message. Failure proves nothing. */
  boolean tryPut(Object message, int tries) {
    for (int attempt = 0; attempt < tries; attempt++) {
      Segment start = sent.segment();
      long ticket = sent.read();
      if (ticket < 0) {
        return false;
      }
      // Before the ticket is taken, so that running out of memory leaves no slot empty for good.
      Segment segment = sent.find(start, ticket);
      if (capacity == Mailbox.UNBOUNDED) {
        ticket = sent.fetchAndAdd(1);
        if (ticket < 0) {
          return false;
        }
        sent.find(segment, ticket).fill(ticket, message);
        return true;
      }
      if (hasRoomFor(ticket) && sent.replace(ticket, ticket + 1)) {
        segment.fill(ticket, message);
        return true;
      }
      Thread.onSpinWait();
    }
    return false;
  }

  private boolean hasRoomFor(long ticket) {
    if (ticket < sent.limit()) {
      return true;
    }
    long limit = received.read() + capacity; // Negative if frozen.
    if (ticket >= limit) {
      return false;
    }
    sent.limit(limit);
    return true;
  }

  /** Tries a bounded number of times to remove a message. Failure proves nothing. */
  @Nullable Object tryTake(int tries) {
    for (int attempt = 0; attempt < tries; attempt++) {
      Segment start = received.segment();
      long ticket = received.read();
      if (ticket < 0) {
        return null;
      }
      Segment segment = received.find(start, ticket);
      Object message = segment.peek(ticket);
      if (message != null && received.replace(ticket, ticket + 1)) {
        segment.clear(ticket);
        return message;
      }
      Thread.onSpinWait();
    }
    return null;
  }

  void freeze() {
    sent.freeze();
    received.freeze();
  }

  void thaw() {
    received.thaw();
    sent.thaw();
  }

  /** While frozen. */
  long size() {
    return sent.frozenCount - received.frozenCount;
  }

  /** While frozen. */
  boolean hasRoom() {
    return capacity == Mailbox.UNBOUNDED || size() < capacity;
  }

  /** While frozen and not full. */
  void put(Object message) {
    long ticket = sent.frozenCount;
    sent.find(sent.segment(), ticket).fill(ticket, message);
    sent.frozenCount++;
  }

  /** While frozen and not empty. */
  Object take() {
    long ticket = received.frozenCount;
    Segment segment = received.find(received.segment(), ticket);
    Object message = segment.peek(ticket);
    for (int round = 0; message == null; message = segment.peek(ticket)) {
      round = Backoff.pause(round); // Its sender is between its ticket and its slot.
    }
    segment.clear(ticket);
    received.frozenCount++;
    return message;
  }
}
