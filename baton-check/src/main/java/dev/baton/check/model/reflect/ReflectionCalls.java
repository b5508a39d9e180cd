package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reflective calls of the program's own methods and constructors. They check no access. */
public final class ReflectionCalls {
  private ReflectionCalls() {}

  public static @Nullable Object invoke(
      Method method, @Nullable Object receiver, Object @Nullable [] arguments)
      throws InvocationTargetException {
    Object[] given = prepare(method, arguments);
    if (!Modifier.isStatic(method.getModifiers())
        && !method.getDeclaringClass().isInstance(receiver)) {
      throw receiver == null
          ? new NullPointerException()
          : new IllegalArgumentException("object is not an instance of declaring class");
    }
    try {
      return Heap.invoke(method, receiver, given);
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  public static Object newInstance(Constructor<?> constructor, Object @Nullable [] arguments)
      throws InvocationTargetException, InstantiationException {
    if (Modifier.isAbstract(constructor.getDeclaringClass().getModifiers())) {
      throw new InstantiationException();
    }
    Object[] given = prepare(constructor, arguments);
    try {
      return Heap.construct(constructor, given);
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  private static Object[] prepare(Executable callee, Object @Nullable [] arguments) {
    Class<?> owner = callee.getDeclaringClass();
    boolean makesThrowable =
        callee instanceof Constructor && Throwable.class.isAssignableFrom(owner);
    if (!Heap.isRewritten(owner) && !makesThrowable && !onlyDescribes(callee)) {
      throw Vm.unsupported(
          "it calls " + owner.getSimpleName() + "." + callee.getName() + " by reflection");
    }
    Object[] given = arguments == null ? new Object[0] : arguments;
    if (given.length != callee.getParameterCount()) {
      throw new IllegalArgumentException("wrong number of arguments");
    }
    Object[] read = Arrays.copyOf(given, given.length);
    for (int i = 0; i < read.length; i++) {
      var unused =
          Heap.convert(read[i], callee.getParameterTypes()[i]); // Throws if it does not fit.
    }
    ClassInitialization.ensure(owner);
    return read;
  }

  /** Libraries that also run on older JDKs reach these by reflection. */
  private static boolean onlyDescribes(Executable callee) {
    Class<?> owner = callee.getDeclaringClass();
    return owner == RecordComponent.class
        || (owner == Class.class
            && callee
                .getName()
                .matches("isRecord|isSealed|getRecordComponents|getPermittedSubclasses"))
        || (owner == AccessibleObject.class && callee.getName().equals("canAccess"));
  }
}
