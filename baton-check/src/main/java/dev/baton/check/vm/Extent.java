package dev.baton.check.vm;

import org.jspecify.annotations.Nullable;

/**
 * Some of one object's memory, by offsets. The object is compared by identity, and never called.
 */
record Extent(Object base, long from, long to) {
  /** All the state of a construct that is modelled. */
  static Extent whole(Object construct) {
    return new Extent(construct, 0, Long.MAX_VALUE);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean overlaps(Extent other) {
    return base == other.base && from < other.to && other.from < to;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof Extent that && base == that.base && from == that.from && to == that.to;
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(base) + Long.hashCode(from);
  }
}
