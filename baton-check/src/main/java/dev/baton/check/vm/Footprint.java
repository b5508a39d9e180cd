package dev.baton.check.vm;

import org.jspecify.annotations.Nullable;

/** The part of one object that one instruction reads or writes in one step. */
final class Footprint {
  final Access access;
  final Variable variable;
  final Object base;
  final boolean write;
  final boolean atomic;
  final int slot;
  final int choice;
  final boolean spurious;

  /** The lock that the step had to acquire to get here, if any. */
  final @Nullable Object lock;

  long from;
  long to;

  /** The previous footprint on the same object. */
  @Nullable Footprint next;

  Footprint(
      Access access,
      Variable variable,
      Object base,
      boolean write,
      boolean atomic,
      Attempt step,
      @Nullable Object lock) {
    this.access = access;
    this.variable = variable;
    this.base = base;
    this.write = write;
    this.atomic = atomic;
    this.slot = step.running;
    this.choice = step.choice;
    this.spurious = step.spurious;
    this.lock = lock;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean conflictsWith(Footprint other) {
    return slot != other.slot
        && (write || other.write)
        && !(atomic && other.atomic)
        && from < other.to
        && other.from < to
        && (lock == null || lock != other.lock);
  }

  /** Takes in a later access by the same instruction, if the two touch or overlap. */
  @SuppressWarnings("ReferenceEquality")
  boolean absorb(Footprint later) {
    boolean same =
        access == later.access
            && slot == later.slot
            && choice == later.choice
            && write == later.write
            && lock == later.lock;
    if (!same || later.to < from || to < later.from) {
      return false;
    }
    from = Math.min(from, later.from);
    to = Math.max(to, later.to);
    return true;
  }

  Race.Side side() {
    return new Race.Side(slot, choice, access.site, write, spurious);
  }
}
