package dev.baton.check.code;

import java.lang.reflect.Modifier;

/**
 * A field as its class declares it.
 *
 * @param className the name under which the declaring class is loaded
 * @param kind the first letter of its descriptor, with {@code L} for arrays too
 */
public record FieldInfo(String className, String name, char kind, int modifiers, Origin origin) {
  public boolean isStatic() {
    return Modifier.isStatic(modifiers);
  }

  public boolean isVolatile() {
    return Modifier.isVolatile(modifiers);
  }

  public boolean isFinal() {
    return Modifier.isFinal(modifiers);
  }

  /** Whether this is the count by which a JDK collection's iterators notice changes. */
  public boolean isModCount() {
    return origin == Origin.JDK && name.equals("modCount");
  }
}
