package dev.baton.check.model.lang;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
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

  public static void set(Object array, int index, @Nullable Object value) {
    switch (array) {
      case Object[] cells
          when value == null || cells.getClass().componentType().isInstance(value) ->
          cells[index] = value;
      case int[] cells when value instanceof Integer boxed -> cells[index] = boxed;
      case long[] cells when value instanceof Long boxed -> cells[index] = boxed;
      case double[] cells when value instanceof Double boxed -> cells[index] = boxed;
      case float[] cells when value instanceof Float boxed -> cells[index] = boxed;
      case short[] cells when value instanceof Short boxed -> cells[index] = boxed;
      case char[] cells when value instanceof Character boxed -> cells[index] = boxed;
      case byte[] cells when value instanceof Byte boxed -> cells[index] = boxed;
      case boolean[] cells when value instanceof Boolean boxed -> cells[index] = boxed;
      default -> throw Vm.unsupported("it calls Array.set with a value of another type");
    }
  }
}
