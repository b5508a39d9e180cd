package dev.baton.net;

import dev.baton.net.json.Json;
import dev.baton.resource.Resource;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** A {@link Remotable} class, with the JSON forms of the call that creates an instance. */
final class ResourceType {
  static final String PREFIX = "create:";

  private final Class<?> type;
  private final Constructor<?> constructor;
  private final Json arguments;
  private final Json results;

  /**
   * Examines a class.
   *
   * @throws IllegalArgumentException if it breaks a rule of {@link Remotable}
   */
  ResourceType(Class<?> type) {
    this.type = type;
    Constructor<?>[] constructors = type.getDeclaredConstructors();
    if (!Resource.class.isAssignableFrom(type) || !Remotable.class.isAssignableFrom(type)) {
      throw unfit("it must extend Resource and implement Remotable");
    } else if (Modifier.isAbstract(type.getModifiers())) {
      throw unfit("it is abstract");
    } else if (type.getEnclosingClass() != null && !Modifier.isStatic(type.getModifiers())) {
      throw unfit("declare it static");
    } else if (constructors.length != 1) {
      throw unfit("it must have one constructor, not " + constructors.length);
    } else if (!constructors[0].trySetAccessible()) {
      throw unfit("open its package to dev.baton.net");
    }
    constructor = constructors[0];
    try {
      Type operations = type.getMethod("operations").getGenericReturnType();
      arguments = Json.ofTuple(constructor.getGenericParameterTypes());
      results = Json.ofTuple(operations, String.class);
    } catch (NoSuchMethodException | IllegalArgumentException unsupported) {
      throw unfit(String.valueOf(unsupported.getMessage()));
    }
  }

  Class<?> type() {
    return type;
  }

  /** The name of the operation that creates an instance. */
  String operation() {
    return PREFIX + type.getName();
  }

  Json arguments() {
    return arguments;
  }

  /** The operations, and the name of the operation that destroys the instance. */
  Json results() {
    return results;
  }

  /** Refuses arguments that do not fit the constructor, before they are encoded as if they did. */
  void checkArguments(@Nullable Object[] values) {
    Class<?>[] parameters = constructor.getParameterTypes();
    if (values.length != parameters.length) {
      throw new IllegalArgumentException(
          type.getName() + " takes " + parameters.length + " arguments, not " + values.length);
    }
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value == null ? parameters[i].isPrimitive() : !fits(value, parameters[i])) {
        String given = value == null ? "null" : value.getClass().getName();
        throw new IllegalArgumentException(
            "argument "
                + (i + 1)
                + " of "
                + type.getName()
                + " must be "
                + parameters[i].getTypeName()
                + ", not "
                + given);
      }
    }
  }

  private static boolean fits(Object value, Class<?> parameter) {
    if (!parameter.isPrimitive()) {
      return parameter.isInstance(value);
    }
    return switch (parameter.getName()) {
      case "boolean" -> value instanceof Boolean;
      case "char" -> value instanceof Character;
      case "byte" -> value instanceof Byte;
      case "short" -> value instanceof Short;
      case "int" -> value instanceof Integer;
      case "long" -> value instanceof Long || value instanceof Integer;
      case "float" -> value instanceof Float || value instanceof Integer;
      default -> value instanceof Double || value instanceof Integer;
    };
  }

  /** Runs the constructor and starts the processes. Throws what the constructor threw. */
  Resource create(@Nullable Object[] values) throws Exception {
    try {
      return Resource.create((Resource) constructor.newInstance(values));
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof Exception cause ? cause : failure;
    }
  }

  private IllegalArgumentException unfit(String why) {
    return new IllegalArgumentException(type.getName() + " cannot be created remotely: " + why);
  }
}
