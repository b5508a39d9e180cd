package dev.baton.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * A count that fast paths change with one atomic instruction, until a gate's holder freezes it.
 *
 * <p>Invariants: a negative word means frozen, and then the true count is {@link #frozenCount},
 * which belongs to the gate. A compare-and-set on a frozen word fails, and an addition to one is
 * void, because {@link #thaw} overwrites it. Callers look before they add, so each thread makes at
 * most one void addition for each freeze, and the word cannot change its sign.
 */
class Counter {
  private static final VarHandle WORD = Handles.field(MethodHandles.lookup(), "word", long.class);
  private static final long FROZEN = Long.MIN_VALUE;

  private volatile long word;

  /** The count while it is frozen. */
  long frozenCount;

  Counter(long initial) {
    word = initial;
  }

  /** The count, or a negative number if it is frozen. */
  final long read() {
    return word;
  }

  /** Changes a count that {@link #read} gave, unless it has changed or is frozen. */
  final boolean replace(long seen, long count) {
    return WORD.compareAndSet(this, seen, count);
  }

  /** Adds, and returns the count before; or has no effect, and returns a negative number. */
  final long fetchAndAdd(int amount) {
    return (long) WORD.getAndAdd(this, (long) amount);
  }

  /** With the gate held, on a count that is not frozen. An addition, as it cannot be starved. */
  final void freeze() {
    frozenCount = (long) WORD.getAndAdd(this, FROZEN);
  }

  /** With the gate held, on a count that is frozen. */
  final void thaw() {
    WORD.setRelease(this, frozenCount);
  }
}
