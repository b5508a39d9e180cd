package dev.baton.check.vm;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Hashes the real objects that never change. */
final class Leaves {
  private static final int CACHE_SIZE = 1 << 10;

  private final Object[] cached = new Object[CACHE_SIZE];
  private final long[] hashes = new long[CACHE_SIZE];
  private final IdentityTable opaque = new IdentityTable();
  private final Map<Class<?>, IdentityTable> published = new HashMap<>();

  @SuppressWarnings("ReferenceEquality")
  long hash(Object leaf, Shape shape) {
    int line = System.identityHashCode(leaf) & (CACHE_SIZE - 1);
    if (cached[line] != leaf) {
      hashes[line] = compute(leaf, shape);
      cached[line] = leaf;
    }
    return hashes[line];
  }

  /** A program can tell a literal or a cached value from an equal object, so the hash does too. */
  @SuppressWarnings({"ReferenceEquality", "StringOperationCanBeSimplified"})
  private long compute(Object leaf, Shape shape) {
    return switch (shape.kind) {
      // Interning a copy leaves the answer the same for ever.
      case STRING ->
          Hash.mix(Hash.of((String) leaf), new String((String) leaf).intern() == leaf ? 1 : 0);
      case BOX -> {
        Variable value = shape.fields.getFirst();
        boolean shared = Memory.load(leaf, value.offset, value.kind) == leaf;
        yield Hash.of(Memory.bits(leaf, value.offset, value.kind), shared ? 1 : 0);
      }
      case OPAQUE -> Hash.of(System.identityHashCode(this), opaque.add(leaf));
      case VALUE -> Hash.mix(Hash.of(textOf(leaf)), publishedBy(shape.type).numberOf(leaf));
      default -> Hash.of(leaf instanceof Enum<?> constant ? constant.name() : leaf.toString());
    };
  }

  /** A value's text, with what its toString may leave out. */
  private static String textOf(Object value) {
    return switch (value) {
      case Pattern pattern -> pattern.flags() + " " + pattern;
      case Locale locale -> locale.toLanguageTag() + " " + locale.getVariant() + " " + locale;
      case StackTraceElement element -> element.getLineNumber() + " " + element;
      default -> value.toString();
    };
  }

  /** The values that a class keeps in its constants and tables, such as BigDecimal.ZERO. */
  private IdentityTable publishedBy(Class<?> type) {
    return published.computeIfAbsent(type, Leaves::findPublished);
  }

  private static IdentityTable findPublished(Class<?> type) {
    IdentityTable values = new IdentityTable();
    for (Field field : type.getDeclaredFields()) {
      int modifiers = field.getModifiers();
      if (Modifier.isStatic(modifiers)
          && Modifier.isFinal(modifiers)
          && !field.getType().isPrimitive()) {
        Object value = Memory.reference(type, Memory.offsetOf(type, field.getName()));
        for (Object each : value instanceof Object[] table ? table : new Object[] {value}) {
          if (type.isInstance(each)) {
            values.add(each);
          }
        }
      }
    }
    return values;
  }
}
