package dev.baton.check.vm;

import java.util.regex.Pattern;

/** Hashes the real objects that never change. */
final class Leaves {
  private static final int CACHE_SIZE = 1 << 10;

  private final Object[] cached = new Object[CACHE_SIZE];
  private final long[] hashes = new long[CACHE_SIZE];
  private final IdentityTable opaque = new IdentityTable();

  @SuppressWarnings("ReferenceEquality")
  long hash(Object leaf, Shape shape) {
    int line = System.identityHashCode(leaf) & (CACHE_SIZE - 1);
    if (cached[line] != leaf) {
      hashes[line] = compute(leaf, shape);
      cached[line] = leaf;
    }
    return hashes[line];
  }

  /** A program can tell a literal or a cached box from an equal object, so the hash does too. */
  @SuppressWarnings({"ReferenceEquality", "StringOperationCanBeSimplified"})
  private long compute(Object leaf, Shape shape) {
    return switch (shape.kind) {
      // Interning a copy leaves the answer the same for ever.
      case STRING ->
          Hash.mix(Hash.of((String) leaf), new String((String) leaf).intern() == leaf ? 1 : 0);
      case BOX -> {
        Variable value = shape.fields.getFirst();
        boolean shared = Memory.load(leaf, value.offset, value.kind) == leaf;
        yield Hash.mix(Hash.mix(0, Memory.bits(leaf, value.offset, value.kind)), shared ? 1 : 0);
      }
      case OPAQUE -> Hash.mix(System.identityHashCode(this), opaque.add(leaf));
      default ->
          Hash.mix(
              Hash.of(leaf instanceof Enum<?> constant ? constant.name() : leaf.toString()),
              leaf instanceof Pattern pattern ? pattern.flags() : 0);
    };
  }
}
