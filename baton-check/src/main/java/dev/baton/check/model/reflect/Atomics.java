package dev.baton.check.model.reflect;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Operation;
import org.jspecify.annotations.Nullable;

/** Every access method of VarHandle and Unsafe. Values come and go boxed. */
public final class Atomics {
  private Atomics() {}

  /**
   * Does one operation on one variable, atomically.
   *
   * @param ordinal of an {@link Operation}
   * @param site the number of the calling instruction
   */
  public static @Nullable Object apply(
      @Nullable Object base,
      long offset,
      char kind,
      int ordinal,
      int site,
      @Nullable Object first,
      @Nullable Object second) {
    if (base == null) {
      throw Vm.unsupported("it uses memory outside the heap");
    }
    Heap.access(base, offset, site, Operation.of(ordinal) != Operation.GET);
    Operation operation = Operation.of(ordinal);
    Object old = Heap.load(base, offset, kind);
    switch (operation) {
      case GET -> {}
      case SET, SWAP -> Heap.store(base, offset, kind, first);
      case COMPARE_AND_SET, WEAK_COMPARE_AND_SET, COMPARE_AND_EXCHANGE -> {
        boolean matches = isSame(old, first, kind);
        if (matches && operation == Operation.WEAK_COMPARE_AND_SET && Vm.failsSpuriously()) {
          return false;
        }
        if (matches) {
          Heap.store(base, offset, kind, second);
        }
        return operation == Operation.COMPARE_AND_EXCHANGE ? old : Boolean.valueOf(matches);
      }
      case ADD, OR, AND, XOR ->
          Heap.store(base, offset, kind, combine(operation, old, first, kind));
    }
    return old;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(@Nullable Object one, @Nullable Object other, char kind) {
    return kind == 'L' ? one == other : Heap.bitsOf(one, kind) == Heap.bitsOf(other, kind);
  }

  private static Object combine(
      Operation operation, @Nullable Object old, @Nullable Object operand, char kind) {
    if (kind == 'L' || (operation != Operation.ADD && (kind == 'F' || kind == 'D'))) {
      throw new UnsupportedOperationException();
    }
    if (kind == 'F' || kind == 'D') {
      double augend = Double.longBitsToDouble(Heap.bitsOf(old, 'D'));
      return augend + Double.longBitsToDouble(Heap.bitsOf(operand, 'D'));
    }
    long left = Heap.bitsOf(old, kind);
    long right = Heap.bitsOf(operand, kind);
    return switch (operation) {
      case OR -> left | right;
      case AND -> left & right;
      case XOR -> left ^ right;
      default -> left + right;
    };
  }
}
