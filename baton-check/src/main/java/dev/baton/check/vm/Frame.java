package dev.baton.check.vm;

import dev.baton.check.code.PauseSite;
import dev.baton.check.code.Routine;
import org.jspecify.annotations.Nullable;

/**
 * A paused call. Rewritten code fills it while the thread's stack unwinds; after that it never
 * changes, so many states can share it.
 */
public final class Frame {
  private static final long[] NO_PRIMITIVES = {};
  private static final Object[] NO_REFERENCES = {};

  public final Routine routine;
  public final PauseSite site;
  final int routineNumber;
  final int siteIndex;
  final @Nullable Object receiver;
  final long[] primitives;
  final @Nullable Object[] references;
  @Nullable Frame caller;

  Frame(int routineNumber, Routine routine, int siteIndex, @Nullable Object receiver) {
    this.routineNumber = routineNumber;
    this.routine = routine;
    this.siteIndex = siteIndex;
    this.receiver = receiver;
    site = routine.sites().get(siteIndex);
    primitives = routine.primitives() == 0 ? NO_PRIMITIVES : new long[routine.primitives()];
    references = routine.references() == 0 ? NO_REFERENCES : new Object[routine.references()];
  }

  public @Nullable Frame caller() {
    return caller;
  }

  public int siteIndex() {
    return siteIndex;
  }

  public Frame put(int index, int value) {
    return put(index, (long) value);
  }

  public Frame put(int index, long value) {
    primitives[index] = value;
    return this;
  }

  public Frame put(int index, float value) {
    return put(index, Float.floatToRawIntBits(value));
  }

  public Frame put(int index, double value) {
    return put(index, Double.doubleToRawLongBits(value));
  }

  public Frame put(int index, @Nullable Object value) {
    references[index] = value;
    return this;
  }

  public int getInt(int index) {
    return (int) primitives[index];
  }

  public long getLong(int index) {
    return primitives[index];
  }

  public float getFloat(int index) {
    return Float.intBitsToFloat(getInt(index));
  }

  public double getDouble(int index) {
    return Double.longBitsToDouble(primitives[index]);
  }

  public @Nullable Object getObject(int index) {
    return references[index];
  }
}
