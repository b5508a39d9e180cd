package dev.baton.check.worker;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A program that calls a static method. It runs under the checker, so it keeps to plain loops. Its
 * arguments are the class, the method, and a kind and a value for each parameter.
 */
public final class StaticCall {
  private StaticCall() {}

  /**
   * The kind and the value of an argument.
   *
   * @throws IllegalArgumentException if it cannot be put into words
   */
  public static List<String> wordsFor(@Nullable Object value) {
    return switch (value) {
      case null -> List.of("null", "");
      case Enum<?> constant -> List.of(constant.getDeclaringClass().getName(), constant.name());
      case String _,
          Boolean _,
          Character _,
          Byte _,
          Short _,
          Integer _,
          Long _,
          Float _,
          Double _ ->
          List.of(value.getClass().getName(), value.toString());
      default ->
          throw new IllegalArgumentException(
              "a scenario may capture only strings, primitive values and enum constants, not a "
                  + value.getClass().getName()
                  + ". Make that object inside the scenario.");
    };
  }

  public static void main(String[] words) throws Throwable {
    @Nullable Object[] arguments = new Object[words.length / 2 - 1];
    for (int index = 0; index < arguments.length; index++) {
      arguments[index] = valueOf(words[2 * index + 2], words[2 * index + 3]);
    }
    for (Method method : Class.forName(words[0]).getDeclaredMethods()) {
      if (method.getName().equals(words[1]) && method.getParameterCount() == arguments.length) {
        method.setAccessible(true);
        try {
          method.invoke(null, arguments);
          return;
        } catch (InvocationTargetException e) {
          throw e.getCause() == null ? e : e.getCause();
        }
      }
    }
    throw new NoSuchMethodException(words[0] + "." + words[1]);
  }

  private static @Nullable Object valueOf(String kind, String text)
      throws ReflectiveOperationException {
    return switch (kind) {
      case "null" -> null;
      case "java.lang.String" -> text;
      case "java.lang.Boolean" -> Boolean.valueOf(text);
      case "java.lang.Character" -> Character.valueOf(text.charAt(0));
      case "java.lang.Byte" -> Byte.valueOf(text);
      case "java.lang.Short" -> Short.valueOf(text);
      case "java.lang.Integer" -> Integer.valueOf(text);
      case "java.lang.Long" -> Long.valueOf(text);
      case "java.lang.Float" -> Float.valueOf(text);
      case "java.lang.Double" -> Double.valueOf(text);
      default -> constant(Class.forName(kind), text);
    };
  }

  private static Object constant(Class<?> type, String name) throws NoSuchFieldException {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw new NoSuchFieldException(type.getName() + "." + name);
  }
}
