package dev.baton.check.model.internal;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.LockSupportModel;
import java.lang.reflect.Field;
import java.nio.ByteOrder;

/** Stands in for the JDK's internal Unsafe. Its access methods all become calls of Atomics. */
public final class UnsafeModel {
  private static final UnsafeModel INSTANCE = new UnsafeModel();

  public static final long ARRAY_BOOLEAN_BASE_OFFSET = Heap.firstCell(boolean[].class);
  public static final long ARRAY_BYTE_BASE_OFFSET = Heap.firstCell(byte[].class);
  public static final long ARRAY_CHAR_BASE_OFFSET = Heap.firstCell(char[].class);
  public static final long ARRAY_SHORT_BASE_OFFSET = Heap.firstCell(short[].class);
  public static final long ARRAY_INT_BASE_OFFSET = Heap.firstCell(int[].class);
  public static final long ARRAY_LONG_BASE_OFFSET = Heap.firstCell(long[].class);
  public static final long ARRAY_FLOAT_BASE_OFFSET = Heap.firstCell(float[].class);
  public static final long ARRAY_DOUBLE_BASE_OFFSET = Heap.firstCell(double[].class);
  public static final int ARRAY_BOOLEAN_INDEX_SCALE = Heap.cellSize(boolean[].class);
  public static final int ARRAY_BYTE_INDEX_SCALE = Heap.cellSize(byte[].class);
  public static final int ARRAY_CHAR_INDEX_SCALE = Heap.cellSize(char[].class);
  public static final int ARRAY_SHORT_INDEX_SCALE = Heap.cellSize(short[].class);
  public static final int ARRAY_INT_INDEX_SCALE = Heap.cellSize(int[].class);
  public static final int ARRAY_LONG_INDEX_SCALE = Heap.cellSize(long[].class);
  public static final int ARRAY_FLOAT_INDEX_SCALE = Heap.cellSize(float[].class);
  public static final int ARRAY_DOUBLE_INDEX_SCALE = Heap.cellSize(double[].class);

  private UnsafeModel() {}

  public static UnsafeModel getUnsafe() {
    return INSTANCE;
  }

  public long objectFieldOffset(Class<?> owner, String name) {
    long offset = Heap.offsetOf(owner, name);
    if (offset < 0) {
      throw Vm.unsupported("it takes the address of " + owner.getName() + "." + name);
    }
    return offset;
  }

  public long objectFieldOffset(Field field) {
    return objectFieldOffset(field.getDeclaringClass(), field.getName());
  }

  public long arrayBaseOffset(Class<?> arrayClass) {
    return Heap.firstCell(arrayClass);
  }

  public int arrayIndexScale(Class<?> arrayClass) {
    return Heap.cellSize(arrayClass);
  }

  public boolean isBigEndian() {
    return ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN);
  }

  public void park(boolean absolute, long time) {
    if (absolute) {
      LockSupportModel.parkUntil(time);
    } else if (time == 0) {
      LockSupportModel.park();
    } else {
      LockSupportModel.parkNanos(time);
    }
  }

  public void unpark(Object thread) {
    LockSupportModel.unpark((Thread) thread);
  }

  public void throwException(Throwable throwable) throws Throwable {
    throw throwable;
  }

  // Every run is sequentially consistent, so fences have nothing to do.

  public void fullFence() {}

  public void loadFence() {}

  public void storeFence() {}

  public void storeStoreFence() {}
}
