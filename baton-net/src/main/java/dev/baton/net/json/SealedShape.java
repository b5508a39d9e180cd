package dev.baton.net.json;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One of a sealed interface's permitted types, as {@code {"SimpleName": value}}. */
final class SealedShape extends Shape {
  private record Case(String name, Class<?> type, Shape shape) {}

  private final Class<?> type;
  private final List<Case> cases = new ArrayList<>();

  SealedShape(Class<?> type) {
    this.type = type;
  }

  void findCases(Shapes shapes) {
    for (Class<?> permitted : type.getPermittedSubclasses()) {
      String name = permitted.getSimpleName();
      for (Case earlier : cases) {
        if (earlier.name().equals(name)) {
          throw new IllegalArgumentException(type.getName() + " permits two types named " + name);
        }
      }
      cases.add(new Case(name, permitted, shapes.of(permitted)));
    }
  }

  @Override
  void write(Object value, Output out) throws IOException {
    for (Case each : cases) {
      if (each.type().isInstance(value)) {
        out.beginObject();
        out.json.name(each.name());
        each.shape().write(value, out);
        out.endObject();
        return;
      }
    }
    throw new IllegalArgumentException(value.getClass().getName() + " is no " + type.getName());
  }

  @Override
  Object read(Input in) throws IOException {
    in.json().beginObject();
    String name = in.json().nextName();
    for (Case each : cases) {
      if (each.name().equals(name)) {
        Object value = each.shape().read(in);
        in.json().endObject();
        return value;
      }
    }
    throw in.wrong("'" + name + "' is no " + type.getSimpleName());
  }
}
