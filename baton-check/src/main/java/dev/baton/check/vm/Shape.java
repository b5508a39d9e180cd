package dev.baton.check.vm;

import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the objects of one class are made of. */
public final class Shape {
  /** How an object's state is found. */
  public enum Kind {
    FIELDS,
    ARRAY,
    STRING,
    BOX,
    /** A real immutable object, whose text says all about it. */
    VALUE,
    /** A real object that has one identity for the life of the JVM, and a name. */
    NAMED,
    /** A real object that no permitted call changes, and that equals nothing else. */
    OPAQUE
  }

  public final Kind kind;

  /** Null for a class that is not rewritten. */
  public final @Nullable Origin origin;

  /** The instance fields, inherited ones included. */
  public final List<Variable> fields;

  /** Stands for the cells of an array, or for all of a real object. */
  public final Variable contents;

  public final long firstCell;
  public final int cellSize;

  final Class<?> type;
  final long id;
  final long[] referenceOffsets;

  /**
   * The aligned words that hold primitive fields: an offset, then a mask of those fields' bytes.
   */
  final long[] primitiveSpans;

  final Variable[] modCounts;

  /** Whether real code changes such objects, unseen by the hooks. */
  final boolean changedByRealCode;

  /** Whether such an object remembers a collection's count of modifications. */
  final boolean holdsModCount;

  @Nullable Boolean overridesHashCode;
  @Nullable Boolean overridesToString;

  Shape(
      Kind kind,
      @Nullable Origin origin,
      List<Variable> fields,
      Variable contents,
      boolean changedByRealCode) {
    type = contents.owner;
    this.kind = kind;
    this.origin = origin;
    this.fields = fields;
    this.contents = contents;
    this.changedByRealCode = changedByRealCode;
    id = Hash.of(type.getName());
    firstCell = type.isArray() ? Memory.firstCell(type) : 0;
    cellSize = type.isArray() ? Memory.cellSize(type) : 0;
    long[] references = new long[fields.size()];
    int referenceCount = 0;
    Map<Long, Long> masks = new TreeMap<>();
    List<Variable> counts = new ArrayList<>();
    boolean remembers = origin == Origin.JDK && type.getName().contains("SubList");
    for (Variable variable : fields) {
      FieldInfo field = Objects.requireNonNull(variable.field);
      if (variable.kind == Memory.REFERENCE) {
        references[referenceCount++] = variable.offset;
      } else if (field.isModCount()) {
        counts.add(variable);
      } else {
        long bits = -1L >>> (Long.SIZE - Byte.SIZE * Memory.sizeOf(variable.kind));
        long word = variable.offset & -Long.BYTES;
        masks.put(
            word, masks.getOrDefault(word, 0L) | (bits << (Byte.SIZE * (variable.offset - word))));
        remembers |= field.origin() == Origin.JDK && field.name().endsWith("ModCount");
      }
    }
    referenceOffsets = Arrays.copyOf(references, referenceCount);
    primitiveSpans = new long[2 * masks.size()];
    int at = 0;
    for (Map.Entry<Long, Long> span : masks.entrySet()) {
      primitiveSpans[at++] = span.getKey();
      primitiveSpans[at++] = span.getValue();
    }
    modCounts = counts.toArray(new Variable[0]);
    holdsModCount = remembers;
  }

  /** Whether such objects can change, or refer to objects that can. */
  public boolean isContainer() {
    return kind == Kind.FIELDS || kind == Kind.ARRAY;
  }

  public void forEachReference(Object object, Consumer<Object> action) {
    if (object instanceof Object[] cells) {
      for (Object cell : cells) {
        if (cell != null) {
          action.accept(cell);
        }
      }
    }
    for (long offset : referenceOffsets) {
      Object value = Memory.reference(object, offset);
      if (value != null) {
        action.accept(value);
      }
    }
  }
}
