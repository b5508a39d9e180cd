package dev.baton.net.json;

import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An array, a list or a set, as a JSON array. */
final class SequenceShape extends Shape {
  private final Class<?> type;
  private final Shape element;

  SequenceShape(Class<?> type, Shape element) {
    this.type = type;
    this.element = element;
  }

  @Override
  void write(Object value, Output out) throws IOException {
    out.beginArray();
    if (value instanceof Iterable<?> elements) {
      for (Object each : elements) {
        out.write(element, each);
      }
    } else {
      for (int i = 0; i < Array.getLength(value); i++) {
        out.write(element, get(value, i));
      }
    }
    out.endArray();
  }

  @Override
  Object read(Input in) throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    in.json().beginArray();
    while (in.json().hasNext()) {
      elements.add(in.read(element));
    }
    in.json().endArray();
    if (!type.isArray()) {
      return type == Set.class ? new LinkedHashSet<>(elements) : elements;
    }
    Object array = Array.newInstance(type.getComponentType(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      set(array, i, elements.get(i));
    }
    return array;
  }

  // Not Array.get and Array.set, which are slow and which the checker cannot follow.

  private static @Nullable Object get(Object array, int index) {
    return switch (array) {
      case boolean[] cells -> Boolean.valueOf(cells[index]);
      case char[] cells -> Character.valueOf(cells[index]);
      case short[] cells -> Short.valueOf(cells[index]);
      case int[] cells -> Integer.valueOf(cells[index]);
      case long[] cells -> Long.valueOf(cells[index]);
      case float[] cells -> Float.valueOf(cells[index]);
      case double[] cells -> Double.valueOf(cells[index]);
      default -> ((Object[]) array)[index];
    };
  }

  @SuppressWarnings("NullAway") // The shape of a primitive reads no null.
  private static void set(Object array, int index, @Nullable Object value) {
    switch (array) {
      case boolean[] cells -> cells[index] = (Boolean) value;
      case char[] cells -> cells[index] = (Character) value;
      case short[] cells -> cells[index] = (Short) value;
      case int[] cells -> cells[index] = (Integer) value;
      case long[] cells -> cells[index] = (Long) value;
      case float[] cells -> cells[index] = (Float) value;
      case double[] cells -> cells[index] = (Double) value;
      default -> ((Object[]) array)[index] = value;
    }
  }
}
