package dev.baton.cli.program;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a program begins, by the rules of JLS 12.1.4. */
public final class MainMethod {
  private final Method method;
  private final @Nullable Constructor<?> constructor;

  /**
   * Finds the method, without initialising its class.
   *
   * @throws UsageException if there is none that can be called
   */
  public MainMethod(String className, ClassLoader loader) {
    try {
      Class<?> type = Class.forName(className, false, loader);
      method =
          find(type, String[].class)
              .or(() -> find(type))
              .orElseThrow(() -> new UsageException(className + " has no main method"));
      method.setAccessible(true);
      constructor = Modifier.isStatic(method.getModifiers()) ? null : constructorOf(type);
    } catch (ClassNotFoundException | LinkageError e) {
      throw new UsageException("cannot load " + className + ": " + e);
    }
  }

  private static Optional<Method> find(Class<?> type, Class<?>... parameters) {
    Stream<Method> declared =
        Stream.<Class<?>>iterate(type, owner -> owner != null, Class::getSuperclass)
            .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()));
    return Stream.concat(declared, Arrays.stream(type.getMethods()))
        .filter(method -> method.getName().equals("main") && method.getReturnType() == void.class)
        .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
        .filter(method -> !Modifier.isPrivate(method.getModifiers()))
        .findFirst();
  }

  private static Constructor<?> constructorOf(Class<?> type) {
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.getParameterCount() == 0
          && !Modifier.isPrivate(constructor.getModifiers())
          && !Modifier.isAbstract(type.getModifiers())) {
        constructor.setAccessible(true);
        return constructor;
      }
    }
    throw new UsageException(
        type.getName() + " needs a static main method, or a constructor without parameters");
  }

  /** Runs the program on this thread, and throws what it throws. */
  public void call(List<String> arguments) throws Throwable {
    try {
      Object instance = constructor == null ? null : constructor.newInstance();
      if (method.getParameterCount() == 0) {
        method.invoke(instance);
      } else {
        method.invoke(instance, (Object) arguments.toArray(String[]::new));
      }
    } catch (InvocationTargetException e) {
      throw e.getCause() == null ? e : e.getCause();
    }
  }
}
