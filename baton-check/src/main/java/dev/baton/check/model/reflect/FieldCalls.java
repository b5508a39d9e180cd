package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reflective reads and writes of the program's own fields. They check no access. */
@RunsAs(Origin.JDK)
public final class FieldCalls {
  private FieldCalls() {}

  public static @Nullable Object get(Field field, @Nullable Object object) {
    if (!Heap.isRewritten(field.getDeclaringClass())) {
      return constantOf(field);
    }
    VarHandle handle = handleOf(field, object);
    return Modifier.isVolatile(field.getModifiers())
        ? handle.getVolatile(object)
        : handle.get(object);
  }

  public static void set(Field field, @Nullable Object object, @Nullable Object value)
      throws IllegalAccessException {
    int modifiers = Heap.modifiersOf(field.getDeclaringClass(), field.getName());
    VarHandle handle = handleOf(field, object);
    if (Modifier.isFinal(modifiers)) {
      if (Modifier.isStatic(modifiers) || field.getDeclaringClass().isRecord()) {
        throw new IllegalAccessException("Can not set final field " + field.getName());
      } else if (!Vm.isPrivate(Objects.requireNonNull(object)) && Vm.slots() > 1) {
        throw Vm.unsupported("it sets a final field of an object that threads may share");
      }
    }
    Object converted = Heap.convert(value, field.getType());
    if (Modifier.isVolatile(modifiers)) {
      handle.setVolatile(object, converted);
    } else {
      handle.set(object, converted);
    }
  }

  public static boolean getBoolean(Field field, @Nullable Object object) {
    return (Boolean) read(field, object, boolean.class);
  }

  public static int getInt(Field field, @Nullable Object object) {
    return (Integer) read(field, object, int.class);
  }

  public static long getLong(Field field, @Nullable Object object) {
    return (Long) read(field, object, long.class);
  }

  public static double getDouble(Field field, @Nullable Object object) {
    return (Double) read(field, object, double.class);
  }

  public static void setBoolean(Field field, @Nullable Object object, boolean value)
      throws IllegalAccessException {
    write(field, object, value);
  }

  public static void setInt(Field field, @Nullable Object object, int value)
      throws IllegalAccessException {
    write(field, object, value);
  }

  public static void setLong(Field field, @Nullable Object object, long value)
      throws IllegalAccessException {
    write(field, object, value);
  }

  public static void setDouble(Field field, @Nullable Object object, double value)
      throws IllegalAccessException {
    write(field, object, value);
  }

  private static Object read(Field field, @Nullable Object object, Class<?> type) {
    requirePrimitive(field);
    return Objects.requireNonNull(Heap.convert(get(field, object), type));
  }

  private static void write(Field field, @Nullable Object object, Object value)
      throws IllegalAccessException {
    requirePrimitive(field);
    set(field, object, value);
  }

  private static void requirePrimitive(Field field) {
    if (!field.getType().isPrimitive()) {
      throw new IllegalArgumentException("field " + field.getName() + " is not primitive");
    }
  }

  private static VarHandle handleOf(Field field, @Nullable Object object) {
    Class<?> owner = field.getDeclaringClass();
    if (!Heap.isRewritten(owner)) {
      throw Vm.unsupported(
          "it uses " + owner.getSimpleName() + "." + field.getName() + " by reflection");
    }
    boolean isStatic = Modifier.isStatic(field.getModifiers());
    if (!isStatic && !owner.isInstance(Objects.requireNonNull(object))) {
      throw new IllegalArgumentException("object is not an instance of declaring class");
    }
    long offset = Heap.offsetOf(owner, field.getName());
    int modifiers = isStatic ? Modifier.STATIC : 0;
    return (VarHandle) (Object) new VarHandleModel(owner, field.getType(), offset, modifiers);
  }

  private static Object constantOf(Field field) {
    if (field.isEnumConstant()) {
      return EnumCalls.valueOf(field.getDeclaringClass(), field.getName());
    }
    throw Vm.unsupported(
        "it reads "
            + field.getDeclaringClass().getSimpleName()
            + "."
            + field.getName()
            + " by reflection");
  }
}
