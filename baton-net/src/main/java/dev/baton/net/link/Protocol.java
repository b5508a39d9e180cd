package dev.baton.net.link;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One end of a link: numbering, acknowledgement, credit and resumption. It does no I/O and has no
 * lock; its owner supplies both. A stream must keep the order of its frames, and may lose all of
 * them from any point on.
 *
 * <p>With cS entries sent at this end and cH heard at the other (Sivilotti's thesis, 5.8 to 5.11):
 *
 * <ul>
 *   <li>{@code confirmed <= cH <= written <= cS};
 *   <li>{@code inFlight} followed by {@code unsent} is the entries from {@code confirmed} up to cS;
 *   <li>the other end's {@code arrived} is the entries from cH on, without gap or repeat, and costs
 *       less than its window but for the last.
 * </ul>
 *
 * <p>An entry is confirmed when it was heard, not when it arrived. So one number is both the
 * acknowledgement and the credit, and a frame that carries it needs no credit itself.
 *
 * @param <E> the type of entries
 */
// Linked queues shrink, and have no ring index that would multiply the states of the proof.
@SuppressWarnings("JdkObsolete")
public final class Protocol<E> {
  /** The most that the entries of a frame cost together, unless there is only one. */
  public static final int FRAME_COST = 65_536;

  /**
   * What travels on a stream.
   *
   * @param heard how many entries the writer has heard
   * @param first the number of the first of the entries
   * @param entries consecutive entries, perhaps none
   */
  public record Frame<E>(long heard, long first, List<E> entries) {}

  private final int window;
  private final ToIntFunction<E> cost;

  private final LinkedList<E> inFlight = new LinkedList<>();
  private final LinkedList<E> unsent = new LinkedList<>();
  private long confirmed;
  private long written;
  private long inFlightCost;
  private long unsentCost;
  private long credit;

  private final LinkedList<E> arrived = new LinkedList<>();
  private long heard;
  private long arrivedCost;
  private long unreportedCost;
  private boolean reportDue;

  /** An end that gives the other {@code window} of credit, and has none until it is attached. */
  public Protocol(int window, ToIntFunction<E> cost) {
    this.window = window;
    this.cost = cost;
  }

  /** Queues an entry. The owner bounds the queue, by {@link #hasRoom} or otherwise. */
  public void send(E entry) {
    unsent.addLast(entry);
    unsentCost += cost.applyAsInt(entry);
  }

  /** Whether the credit covers one more entry. */
  public boolean hasRoom() {
    return inFlightCost + unsentCost < credit;
  }

  /** How many entries wait for credit or for a stream. */
  public int backlog() {
    return unsent.size();
  }

  /** Starts on a new stream, with what the other end said in its hello. */
  public void attach(long peerHeard, long peerWindow) throws Refusal {
    confirm(peerHeard);
    while (!inFlight.isEmpty()) {
      unsent.addFirst(inFlight.removeLast());
    }
    unsentCost += inFlightCost;
    inFlightCost = 0;
    credit = peerWindow;
    // A report made since this end's own hello went to the old stream.
    reportDue = heard > 0;
  }

  /** Whether there is anything to say: a report, or an entry that has credit. */
  public boolean hasFrame() {
    return reportDue || (!unsent.isEmpty() && inFlightCost < credit);
  }

  /** The next frame to write, or null if there is nothing to say. */
  public @Nullable Frame<E> poll() {
    if (!hasFrame()) {
      return null;
    }
    long first = confirmed + inFlight.size();
    List<E> entries = new ArrayList<>();
    long frameCost = 0;
    while (!unsent.isEmpty() && inFlightCost < credit) {
      int next = cost.applyAsInt(unsent.getFirst());
      frameCost += next;
      if (frameCost > FRAME_COST && !entries.isEmpty()) {
        break;
      }
      entries.add(unsent.getFirst());
      inFlight.addLast(unsent.removeFirst());
      inFlightCost += next;
      unsentCost -= next;
    }
    written = Math.max(written, first + entries.size());
    reportDue = false;
    unreportedCost = 0;
    return new Frame<>(heard, first, entries);
  }

  /** Takes in a frame of the current stream. */
  public void receive(Frame<E> frame) throws Refusal {
    confirm(frame.heard());
    long number = frame.first();
    for (E entry : frame.entries()) {
      long expected = heard + arrived.size();
      if (number < 0 || number > expected) {
        throw Refusal.invalid("entry " + number + " came where " + expected + " was due");
      }
      if (number == expected) {
        if (arrivedCost >= window) {
          throw Refusal.limit("entry " + number + " is past the window of " + window + " bytes");
        }
        arrived.addLast(entry);
        arrivedCost += cost.applyAsInt(entry);
      }
      number++;
    }
  }

  /** The oldest entry that has arrived and is not yet heard, or null. */
  public @Nullable E peek() {
    return arrived.peekFirst();
  }

  /** A copy of the oldest entries that are not yet heard, about a frame's worth at most. */
  public List<E> peekBatch() {
    List<E> batch = new ArrayList<>();
    long batchCost = 0;
    for (E entry : arrived) {
      batch.add(entry);
      batchCost += cost.applyAsInt(entry);
      if (batchCost >= FRAME_COST) {
        break;
      }
    }
    return batch;
  }

  /**
   * Records that the oldest entry was heard. A report that is not urgent waits for a frame to ride
   * on, but never so long that the other end could be out of credit for it.
   */
  public void hear(boolean urgent) {
    int freed = cost.applyAsInt(arrived.removeFirst());
    heard++;
    arrivedCost -= freed;
    unreportedCost += freed;
    reportDue |= urgent || 2 * unreportedCost >= window;
  }

  /** How many entries this end has heard. */
  public long heard() {
    return heard;
  }

  /** How many entries were sent at this end. */
  public long sent() {
    return confirmed + inFlight.size() + unsent.size();
  }

  /** How many of those the other end is known to have heard. */
  public long confirmed() {
    return confirmed;
  }

  /** The rest, oldest first. The other end may have heard some of the first. */
  public List<E> unconfirmed() {
    List<E> all = new ArrayList<>(inFlight);
    all.addAll(unsent);
    return all;
  }

  private void confirm(long peerHeard) throws Refusal {
    if (peerHeard < 0 || peerHeard > written) {
      throw Refusal.invalid(peerHeard + " entries are said to be heard, of " + written + " sent");
    }
    for (; confirmed < peerHeard; confirmed++) {
      if (inFlight.isEmpty()) {
        // It arrived on an earlier stream, and was heard before it was written again.
        unsentCost -= cost.applyAsInt(unsent.removeFirst());
      } else {
        inFlightCost -= cost.applyAsInt(inFlight.removeFirst());
      }
    }
  }
}
