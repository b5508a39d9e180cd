package dev.baton.check.code;

import java.util.List;
import java.util.Set;

/**
 * The JDK classes that a program may use as they are. Their methods touch nothing but their
 * arguments, so a call can be undone; any other real class makes the answer incomplete.
 */
public final class RealClasses {
  private static final Set<String> VALUES =
      Set.of(
          "java.lang.String",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Byte",
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.lang.Math",
          "java.lang.StrictMath",
          "java.lang.Class",
          "java.lang.StackTraceElement",
          "java.lang.reflect.Method",
          "java.lang.reflect.Constructor",
          "java.lang.reflect.Field",
          "java.lang.reflect.Modifier",
          "java.nio.charset.Charset",
          "java.nio.charset.StandardCharsets",
          "java.nio.ByteOrder",
          "java.util.Locale",
          "java.util.UUID",
          "java.util.HexFormat",
          "java.util.regex.Pattern");

  private static final List<String> VALUE_PACKAGES = List.of("java.math.", "java.time.");

  private static final Set<String> MUTABLE =
      Set.of(
          "java.lang.StringBuilder",
          "java.lang.StringBuffer",
          "java.lang.AbstractStringBuilder",
          "java.util.regex.Matcher");

  private RealClasses() {}

  /** Whether a class's objects never change, and their text says all about them. */
  public static boolean isValue(String className) {
    if (VALUES.contains(className)) {
      return true;
    }
    for (String prefix : VALUE_PACKAGES) {
      if (className.startsWith(prefix)) {
        return !className.endsWith("Builder")
            && !className.endsWith("Provider")
            && !className.endsWith("Exception");
      }
    }
    return false;
  }

  /** Whether a class's objects change, and are saved before each call. Throwables are too. */
  public static boolean isMutable(String className) {
    return MUTABLE.contains(className);
  }
}
