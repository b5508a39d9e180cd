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
        out.write(element, Array.get(value, i));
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
      Array.set(array, i, elements.get(i));
    }
    return array;
  }
}
