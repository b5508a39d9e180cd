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
  private final Chain<Waiter> readers = new Chain<>();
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
        Waiters.end(reader, written);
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
    Chain.Link<Waiter> place;
    gate.lock();
    try {
      if (value != null) {
        return value;
      }
      place = readers.add(Waiter.create(single, "Single.get"));
    } finally {
      gate.unlock();
    }
    try {
      seen = place.element().await(nanos);
      return seen != null ? seen : value;
    } finally {
      if (seen == null) {
        gate.lock();
        place.unlink();
        gate.unlock();
      }
    }
  }

  /** Whether there is a value and who waits, for {@code toString}. */
  public String describe() {
    gate.lock();
    try {
      return value != null
          ? "set"
          : "unset" + Waiter.describe("waiting", readers, reader -> reader);
    } finally {
      gate.unlock();
    }
  }

  private @Nullable Waiter nextReader() {
    gate.lock();
    Waiter oldest = readers.poll();
    gate.unlock();
    return oldest;
  }
}
