package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;

/** Stands in for {@link java.lang.invoke.MethodHandles}, as far as it makes VarHandles. */
public final class MethodHandlesModel {
  private MethodHandlesModel() {}

  public static Lookup lookup() {
    return new Lookup(Heap.caller());
  }

  public static Lookup privateLookupIn(Class<?> target, Lookup caller) {
    return new Lookup(target);
  }

  public static VarHandleModel arrayElementVarHandle(Class<?> arrayClass) {
    if (!arrayClass.isArray()) {
      throw new IllegalArgumentException("not an array class: " + arrayClass);
    }
    return new VarHandleModel(
        arrayClass, arrayClass.getComponentType(), Heap.firstCell(arrayClass), 0);
  }

  /** Stands in for {@link java.lang.invoke.MethodHandles.Lookup}. It checks no access. */
  public static final class Lookup {
    private final Class<?> lookupClass;

    Lookup(Class<?> lookupClass) {
      this.lookupClass = lookupClass;
    }

    public Class<?> lookupClass() {
      return lookupClass;
    }

    public <T> Class<T> ensureInitialized(Class<T> type) {
      ClassInitialization.ensure(type);
      return type;
    }

    public VarHandleModel findVarHandle(Class<?> owner, String name, Class<?> type)
        throws ReflectiveOperationException {
      return find(owner, name, type, false);
    }

    public VarHandleModel findStaticVarHandle(Class<?> owner, String name, Class<?> type)
        throws ReflectiveOperationException {
      return find(owner, name, type, true);
    }

    public VarHandleModel unreflectVarHandle(Field field) throws ReflectiveOperationException {
      boolean isStatic = Modifier.isStatic(field.getModifiers());
      return find(field.getDeclaringClass(), field.getName(), field.getType(), isStatic);
    }

    private static VarHandleModel find(Class<?> owner, String name, Class<?> type, boolean isStatic)
        throws ReflectiveOperationException {
      if (!Heap.isRewritten(owner)) {
        throw Vm.unsupported("it makes a VarHandle for a field of " + owner.getName());
      }
      for (Class<?> level = owner; level != null; level = level.getSuperclass()) {
        int modifiers = Heap.modifiersOf(level, name);
        if (modifiers >= 0
            && Heap.kindOf(level, name) == Heap.kindOf(type)
            && (Vm.isOutsideRuns() || level.getDeclaredField(name).getType() == type)) {
          if (Modifier.isStatic(modifiers) != isStatic) {
            throw new IllegalAccessException("no such field: " + owner.getName() + "." + name);
          }
          return new VarHandleModel(level, type, Heap.offsetOf(level, name), modifiers);
        }
      }
      throw (NoSuchFieldException)
          new NoSuchFieldException("no such field: " + owner.getName() + "." + name)
              .initCause(new NoSuchFieldError(name));
    }
  }
}
