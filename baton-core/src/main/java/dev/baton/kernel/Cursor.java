package dev.baton.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * One end of a {@link Buffer}: the next ticket, and a segment from which its slot can be reached.
 *
 * <p>Invariant: the segment never starts after the next ticket. So a thread that reads the segment
 * first and the count second finds its slot by walking forward.
 */
final class Cursor extends Counter {
  private static final VarHandle SEGMENT =
      Handles.field(MethodHandles.lookup(), "segment", Segment.class);
  private static final VarHandle LIMIT = Handles.field(MethodHandles.lookup(), "limit", long.class);

  private volatile Segment segment;

  @SuppressWarnings("unused") // Through LIMIT.
  private long limit;

  // Keeps the two ends of a buffer, which are allocated one after the other, off one cache line.
  @SuppressWarnings("unused")
  private long pad0, pad1, pad2, pad3, pad4, pad5, pad6, pad7, pad8, pad9, pad10;

  Cursor(Segment first) {
    super(0);
    segment = first;
  }

  Segment segment() {
    return segment;
  }

  /** The segment with a ticket's slot, given one that was read before the ticket. */
  Segment find(Segment start, long ticket) {
    return start.endsBefore(ticket) ? advance(start, ticket) : start;
  }

  private Segment advance(Segment start, long ticket) {
    Segment found = start;
    do {
      Segment next = found.next();
      SEGMENT.compareAndSet(this, found, next);
      found = next;
    } while (found.endsBefore(ticket));
    return found;
  }

  /** Tickets below this are known to have room. A stale value is only too cautious. */
  long limit() {
    return (long) LIMIT.getAcquire(this);
  }

  void limit(long value) {
    LIMIT.setRelease(this, value);
  }
}
