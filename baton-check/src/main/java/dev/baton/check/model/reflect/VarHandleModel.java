package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.code.Operation;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.lang.invoke.VarHandle}. Its access methods all become {@link #apply}.
 */
public final class VarHandleModel {
  /** The class that declares the field, or the array's class. */
  private final Class<?> owner;

  private final Class<?> type;
  private final long offset;
  private final int modifiers;

  VarHandleModel(Class<?> owner, Class<?> type, long offset, int modifiers) {
    this.owner = owner;
    this.type = type;
    this.offset = offset;
    this.modifiers = modifiers;
  }

  @SuppressWarnings("ReturnValueIgnored") // The casts are there to throw.
  public @Nullable Object apply(
      @Nullable Object target,
      int index,
      int operation,
      int site,
      @Nullable Object first,
      @Nullable Object second) {
    int values = Operation.of(operation).values;
    if (values > 0 && Modifier.isFinal(modifiers)) {
      throw new UnsupportedOperationException();
    }
    if (!Modifier.isStatic(modifiers)) {
      owner.cast(Objects.requireNonNull(target));
    }
    char kind = Heap.kindOf(type);
    if (kind == 'L') {
      type.cast(first);
      type.cast(second);
    }
    if (Modifier.isStatic(modifiers)) {
      ClassInitialization.ensure(owner);
      return Atomics.apply(owner, offset, kind, operation, site, first, second);
    }
    Object base = Objects.requireNonNull(target);
    long address = offset;
    if (owner.isArray()) {
      int length = Array.getLength(base);
      if (index < 0 || index >= length) {
        throw new ArrayIndexOutOfBoundsException(
            "Index " + index + " out of bounds for length " + length);
      }
      Object stored = values == 2 ? second : first;
      if (kind == 'L' && stored != null && !base.getClass().getComponentType().isInstance(stored)) {
        throw new ArrayStoreException();
      }
      address += (long) index * Heap.cellSize(owner);
    }
    return Atomics.apply(base, address, kind, operation, site, first, second);
  }

  public Class<?> varType() {
    return type;
  }

  public VarHandleModel withInvokeExactBehavior() {
    return this;
  }

  public VarHandleModel withInvokeBehavior() {
    return this;
  }

  // Every run is sequentially consistent, so fences have nothing to do.

  public static void fullFence() {}

  public static void acquireFence() {}

  public static void releaseFence() {}

  public static void loadLoadFence() {}

  public static void storeStoreFence() {}
}
