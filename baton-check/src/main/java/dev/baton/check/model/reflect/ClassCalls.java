package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import org.jspecify.annotations.Nullable;

/** The methods of {@link Class} that run the program's code, or show a copied class's name. */
public final class ClassCalls {
  private ClassCalls() {}

  public static String getName(Class<?> type) {
    return Heap.plain(type.getName());
  }

  public static String getTypeName(Class<?> type) {
    return Heap.plain(type.getTypeName());
  }

  public static @Nullable String getCanonicalName(Class<?> type) {
    String name = type.getCanonicalName();
    return name == null ? null : Heap.plain(name);
  }

  public static String getPackageName(Class<?> type) {
    return Heap.plain(type.getPackageName());
  }

  public static String toString(Class<?> type) {
    return Heap.plain(type.toString());
  }

  public static boolean desiredAssertionStatus(Class<?> type) {
    return true;
  }

  public static Class<?> forName(String name) throws ClassNotFoundException {
    return forName(name, true, null);
  }

  public static Class<?> forName(String name, boolean initialize, @Nullable ClassLoader loader)
      throws ClassNotFoundException {
    Class<?> type = Heap.findClass(name);
    if (type == null) {
      throw new ClassNotFoundException(name);
    }
    if (initialize) {
      ClassInitialization.ensure(type);
    }
    return type;
  }

  public static Object @Nullable [] getEnumConstants(Class<?> type) {
    if (!type.isEnum() || !Heap.isRewritten(type)) {
      return type.getEnumConstants();
    }
    try {
      ClassInitialization.ensure(type);
      return (Object[]) Heap.invoke(type.getMethod("values"), null, new Object[0]);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw Vm.unsupported("it has an enum without values: " + type.getName());
    }
  }
}
