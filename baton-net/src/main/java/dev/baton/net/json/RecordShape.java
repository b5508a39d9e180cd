package dev.baton.net.json;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record, as an object with a member for each component. A missing member is an error. An unknown
 * one is skipped, so that senders can be upgraded before receivers.
 */
final class RecordShape extends Shape {
  private record Component(String name, Method accessor, Shape shape) {}

  private final Class<?> type;
  private final Constructor<?> constructor;
  private final List<Component> components = new ArrayList<>();

  RecordShape(Class<?> type) {
    this.type = type;
    RecordComponent[] declared = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[declared.length];
    for (int i = 0; i < declared.length; i++) {
      parameters[i] = declared[i].getType();
    }
    try {
      constructor = type.getDeclaredConstructor(parameters);
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
    if (!constructor.trySetAccessible()) {
      throw new IllegalArgumentException(
          type.getName() + " is hidden in its module: open its package to dev.baton.net");
    }
  }

  void findComponents(Shapes shapes) {
    for (RecordComponent declared : type.getRecordComponents()) {
      Method accessor = declared.getAccessor();
      accessor.setAccessible(true);
      Shape shape;
      try {
        shape = shapes.of(declared.getGenericType());
      } catch (IllegalArgumentException unsupported) {
        String place = type.getSimpleName() + "." + declared.getName();
        throw new IllegalArgumentException(place + ": " + unsupported.getMessage(), unsupported);
      }
      components.add(new Component(declared.getName(), accessor, shape));
    }
  }

  @Override
  void write(Object value, Output out) throws IOException {
    out.beginObject();
    for (Component component : components) {
      out.json.name(component.name());
      try {
        out.write(component.shape(), component.accessor().invoke(value));
      } catch (ReflectiveOperationException failure) {
        throw refused(failure);
      }
    }
    out.endObject();
  }

  @Override
  Object read(Input in) throws IOException {
    @Nullable Object[] values = new Object[components.size()];
    boolean[] present = new boolean[values.length];
    in.json().beginObject();
    while (in.json().hasNext()) {
      int index = indexOf(in.json().nextName());
      if (index < 0) {
        in.json().skipValue();
      } else if (present[index]) {
        throw in.wrong("a repeated member");
      } else {
        present[index] = true;
        values[index] = in.read(components.get(index).shape());
      }
    }
    in.json().endObject();
    for (int i = 0; i < present.length; i++) {
      if (!present[i]) {
        throw in.wrong(type.getSimpleName() + " lacks '" + components.get(i).name() + "'");
      }
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException failure) {
      throw refused(failure);
    }
  }

  private int indexOf(String name) {
    for (int i = 0; i < components.size(); i++) {
      if (components.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  private IllegalArgumentException refused(ReflectiveOperationException failure) {
    Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
    return new IllegalArgumentException(type.getSimpleName() + " threw " + cause, cause);
  }
}
