package dev.baton.check.model.reflect;

import java.util.Objects;

/** The method of {@link Enum} that would remember one run's constants in the next. */
public final class EnumCalls {
  private EnumCalls() {}

  public static Enum<?> valueOf(Class<?> type, String name) {
    Objects.requireNonNull(name, "Name is null");
    Object[] constants = ClassCalls.getEnumConstants(type);
    if (constants == null) {
      throw new IllegalArgumentException(type.getName() + " is not an enum class");
    }
    for (Object constant : constants) {
      if (((Enum<?>) constant).name().equals(name)) {
        return (Enum<?>) constant;
      }
    }
    throw new IllegalArgumentException("No enum constant " + type.getCanonicalName() + "." + name);
  }
}
