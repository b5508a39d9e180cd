package dev.baton.net.json;

import java.io.IOException;

/** An enum's constant, by its name. */
final class EnumShape extends Shape {
  private final Class<?> type;

  EnumShape(Class<?> type) {
    this.type = type;
  }

  @Override
  void write(Object value, Output out) throws IOException {
    out.json.value(((Enum<?>) value).name());
  }

  @Override
  Object read(Input in) throws IOException {
    String name = in.string();
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw in.wrong("'" + name + "' is no " + type.getSimpleName());
  }
}
