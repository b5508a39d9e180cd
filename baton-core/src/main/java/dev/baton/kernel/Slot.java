package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A single-assignment variable's state: a value, and behind a {@link Gate} the line of its readers.
 *
 * <p>Invariants: the value is written once, under the gate, and nobody joins the line after that.
 */
public final class Slot {
  private final Object single;
  private final Gate gate = new Gate();
  private final Line<Line.Place> readers = new Line<>();
  private volatile @Nullable Object value;

  /** The state of a public variable. */
  public Slot(Object single) {
    this.single = single;
  }

  /** Writes the value and ends every wait, unless there is a value; says whether it did. */
  public boolean set(Object written) {
    gate.lock();
    boolean first = value == null;
    if (first) {
      value = written;
    }
    gate.unlock();
    if (first) {
      for (Waiter reader = nextReader(); reader != null; reader = nextReader()) {
        if (reader.decide(written)) {
          reader.wake();
        }
      }
    }
    return first;
  }

  /** The value, or null if there is none yet. */
  public @Nullable Object getNow() {
    return value;
  }

  /** The value, or null if none comes within a timeout as {@link Timeouts} counts it. */
  public @Nullable Object get(long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    Object seen = value;
    if (seen != null || nanos == 0) {
      return seen;
    }
    Line.Place place = new Line.Place();
    gate.lock();
    try {
      if (value != null) {
        return value;
      }
      readers.add(place, Waiter.create(single, "Single.get"));
    } finally {
      gate.unlock();
    }
    try {
      seen = place.waiter().await(nanos);
      return seen != null ? seen : value;
    } finally {
      if (seen == null) {
        gate.lock();
        readers.remove(place);
        gate.unlock();
      }
    }
  }

  /** Whether there is a value and who waits, for {@code toString}. */
  public String describe() {
    gate.lock();
    try {
      return value != null ? "set" : "unset" + readers.describe("waiting");
    } finally {
      gate.unlock();
    }
  }

  private @Nullable Waiter nextReader() {
    gate.lock();
    Line.Place oldest = readers.first();
    if (oldest != null) {
      readers.remove(oldest);
    }
    gate.unlock();
    return oldest == null ? null : oldest.waiter();
  }
}
