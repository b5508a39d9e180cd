package dev.baton.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The slots for a run of consecutive tickets. A slot is filled once, by the sender with its ticket,
 * and cleared once, by the receiver with its ticket. Links point forward only, so a segment is
 * garbage as soon as both ends have passed it.
 */
final class Segment {
  private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(Object[].class);
  private static final VarHandle NEXT =
      Handles.field(MethodHandles.lookup(), "next", Segment.class);

  private final long firstTicket;
  private final @Nullable Object[] slots = new Object[Tuning.SEGMENT_SIZE];
  private volatile @Nullable Segment next;

  Segment(long firstTicket) {
    this.firstTicket = firstTicket;
  }

  boolean endsBefore(long ticket) {
    return ticket - firstTicket >= Tuning.SEGMENT_SIZE;
  }

  /** The following segment, which the first thread to need it appends. */
  Segment next() {
    Segment known = next;
    if (known != null) {
      return known;
    }
    Segment fresh = new Segment(firstTicket + Tuning.SEGMENT_SIZE);
    Segment winner = (Segment) NEXT.compareAndExchange(this, (Segment) null, fresh);
    return winner == null ? fresh : winner;
  }

  void fill(long ticket, Object message) {
    SLOT.setRelease(slots, (int) (ticket - firstTicket), message);
  }

  @Nullable Object peek(long ticket) {
    return (Object) SLOT.getAcquire(slots, (int) (ticket - firstTicket));
  }

  void clear(long ticket) {
    SLOT.setOpaque(slots, (int) (ticket - firstTicket), (Object) null);
  }
}
