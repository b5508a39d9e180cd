package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import org.jspecify.annotations.Nullable;

/** Reflective access to the cells of an array, as the ordinary accesses that it stands for. */
@RunsAs(Origin.JDK)
public final class ArrayCalls {
  private ArrayCalls() {}

  public static @Nullable Object get(Object array, int index) {
    return switch (array) {
      case Object[] cells -> cells[index];
      case int[] cells -> cells[index];
      case long[] cells -> cells[index];
      case double[] cells -> cells[index];
      case float[] cells -> cells[index];
      case short[] cells -> cells[index];
      case char[] cells -> cells[index];
      case byte[] cells -> cells[index];
      case boolean[] cells -> cells[index];
      default -> throw new IllegalArgumentException("Argument is not an array");
    };
  }

  @SuppressWarnings("NullAway") // A value that has been converted to a primitive is not null.
  public static void set(Object array, int index, @Nullable Object value) {
    if (!array.getClass().isArray()) {
      throw new IllegalArgumentException("Argument is not an array");
    }
    Object converted = Heap.convert(value, array.getClass().componentType());
    switch (array) {
      case int[] cells -> cells[index] = (Integer) converted;
      case long[] cells -> cells[index] = (Long) converted;
      case double[] cells -> cells[index] = (Double) converted;
      case float[] cells -> cells[index] = (Float) converted;
      case short[] cells -> cells[index] = (Short) converted;
      case char[] cells -> cells[index] = (Character) converted;
      case byte[] cells -> cells[index] = (Byte) converted;
      case boolean[] cells -> cells[index] = (Boolean) converted;
      default -> ((Object[]) array)[index] = converted;
    }
  }
}
