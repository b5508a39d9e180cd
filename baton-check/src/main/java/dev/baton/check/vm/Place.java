package dev.baton.check.vm;

import org.jspecify.annotations.Nullable;

/** One variable of one object, compared by identity so that none of the program's code runs. */
record Place(Object base, long offset) {
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof Place place && place.base == base && place.offset == offset;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(base) + 31 * (int) offset;
  }
}
