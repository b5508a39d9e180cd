package dev.baton.check.model.internal;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.model.reflect.ClassInitialization;
import java.lang.reflect.Field;

/** Stands in for {@code sun.misc.Unsafe}. Its access methods all become calls of Atomics. */
public final class SunUnsafeModel {
  private static final UnsafeModel UNSAFE = UnsafeModel.getUnsafe();

  /** Programs read this by reflection. */
  @SuppressWarnings({"unused", "ConstantField"})
  private static final SunUnsafeModel theUnsafe = new SunUnsafeModel();

  public static final int ARRAY_BYTE_BASE_OFFSET = (int) Heap.firstCell(byte[].class);
  public static final int ARRAY_INT_BASE_OFFSET = (int) Heap.firstCell(int[].class);
  public static final int ARRAY_LONG_BASE_OFFSET = (int) Heap.firstCell(long[].class);
  public static final int ARRAY_OBJECT_BASE_OFFSET = (int) Heap.firstCell(Object[].class);
  public static final int ARRAY_OBJECT_INDEX_SCALE = Heap.cellSize(Object[].class);

  private SunUnsafeModel() {}

  @SuppressWarnings("DoNotCallSuggester")
  public static SunUnsafeModel getUnsafe() {
    throw new SecurityException("Unsafe");
  }

  public long objectFieldOffset(Field field) {
    return UNSAFE.objectFieldOffset(field);
  }

  public long staticFieldOffset(Field field) {
    return UNSAFE.objectFieldOffset(field);
  }

  public Object staticFieldBase(Field field) {
    return field.getDeclaringClass();
  }

  public int arrayBaseOffset(Class<?> arrayClass) {
    return (int) Heap.firstCell(arrayClass);
  }

  public int arrayIndexScale(Class<?> arrayClass) {
    return Heap.cellSize(arrayClass);
  }

  public Object allocateInstance(Class<?> type) throws InstantiationException {
    if (!Heap.isRewritten(type)) {
      throw Vm.unsupported("it makes a " + type.getName() + " without a constructor");
    }
    ClassInitialization.ensure(type);
    return Heap.allocate(type);
  }

  public void park(boolean absolute, long time) {
    UNSAFE.park(absolute, time);
  }

  public void unpark(Object thread) {
    UNSAFE.unpark(thread);
  }

  public void throwException(Throwable throwable) throws Throwable {
    throw throwable;
  }

  // Every run is sequentially consistent, so fences have nothing to do.

  public void fullFence() {}

  public void loadFence() {}

  public void storeFence() {}
}
