package dev.baton.check.vm;

import dev.baton.check.code.PauseSite;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the parts of states into digests, and keeps those of the objects that it has met lately.
 *
 * <p>A digest is good until {@link #forget} hears of a write to its part. A write that nobody
 * reports would make two states look alike, so {@link #audit} reads each kept digest once more.
 */
final class Digests {
  // The kinds of reference, in two bits each.
  private static final int NULL = 1;
  private static final int LINK = 2;
  private static final int CONSTANT = 3;

  /** The variables of the constants, among which are the program's static fields. */
  Digest statics;

  /** How many words have been read: a measure of effort that does not vary between runs. */
  long words;

  private final Shapes shapes;
  private final Constants constants;
  private final Leaves leaves = new Leaves();
  private final IdentityTable objects = new IdentityTable();
  private final Hash hash = new Hash();
  private Digest[] digests = new Digest[64];
  private boolean intact = true;

  /** The kinds of the references that were read last, and are not yet in the hash. */
  private long kinds;

  Digests(Shapes shapes, Constants constants) {
    this.shapes = shapes;
    this.constants = constants;
    statics = new Digest(constants);
  }

  int size() {
    return objects.size();
  }

  @Nullable Digest find(Object object) {
    int number = objects.numberOf(object);
    return number == IdentityTable.ABSENT ? null : digests[number];
  }

  /** An object's digest, which is stale if it is new; or null for a constant. */
  @Nullable Digest of(Object object) {
    int bucket = objects.bucketOf(object);
    int number = objects.numberAt(bucket);
    if (number == IdentityTable.ABSENT) {
      if (constants.contains(object)) {
        return null;
      }
      number = objects.addAt(bucket, object);
      if (number == digests.length) {
        digests = Arrays.copyOf(digests, 2 * number);
      }
      digests[number] = new Digest(object);
    }
    return digests[number];
  }

  /** Call for each object or constant that is written, or whose write is taken back. */
  void forget(Object written) {
    Digest digest = find(written);
    (digest == null ? statics : digest).stale = true;
  }

  /** Returns false if a part has ever been found to differ from a digest that was not stale. */
  boolean audit() {
    for (int number = 0, kept = size(); number < kept && intact; number++) {
      intact = isTrue(digests[number]);
    }
    intact = intact && isTrue(statics);
    return intact;
  }

  /** Lets go of all objects. No digest from before may be used again. */
  void clear() {
    audit();
    Arrays.fill(digests, 0, size(), null);
    objects.clear();
    statics = new Digest(constants);
  }

  private boolean isTrue(Digest kept) {
    if (kept.stale) {
      return true;
    }
    Digest fresh = new Digest(kept.part);
    read(fresh);
    return fresh.high == kept.high
        && fresh.low == kept.low
        && fresh.modCounts == kept.modCounts
        && Arrays.equals(fresh.links, 0, fresh.linkCount, kept.links, 0, kept.linkCount);
  }

  /** Fills a digest from its part as that is now. */
  void read(Digest digest) {
    hash.reset();
    kinds = 0;
    digest.linkCount = 0;
    digest.modCounts = 0;
    digest.holdsModCount = false;
    if (digest.part instanceof Strand strand) {
      readStrand(strand, digest);
    } else if (digest.part instanceof Constants) {
      readStatics(digest);
    } else {
      readObject(digest.part, digest);
    }
    digest.words = hash.size() + digest.linkCount;
    words += digest.words;
    Fingerprint sum = hash.finish(kinds);
    digest.high = sum.high();
    digest.low = sum.low();
  }

  @SuppressWarnings("ReferenceEquality")
  private void readStatics(Digest digest) {
    List<Constants.Root> roots = constants.roots;
    for (int i = 0; i < roots.size(); i++) {
      Constants.Root root = roots.get(i);
      if (root.kind() == Memory.REFERENCE) {
        Object value = Memory.reference(root.base(), root.offset());
        if (value != root.firstValue()) {
          hash.add(root.id());
          addReference(value, digest);
        }
      } else {
        long bits = Memory.bits(root.base(), root.offset(), root.kind());
        if (bits != root.firstBits()) {
          hash.add(root.id());
          hash.add(bits);
        }
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // It never outlives the JVM.
  private void readStrand(Strand strand, Digest digest) {
    hash.add(strand.requests.hash() + Hash.of(strand.clock, strand.actionDepth));
    hash.add((strand.client + 1L) << 8 | strand.kind.ordinal() << 1 | (strand.halted ? 1 : 0));
    addReference(strand.thread, digest);
    addReference(strand.context, digest);
    addReference(strand.body, digest);
    for (Frame frame = strand.top; frame != null; frame = frame.caller) {
      PauseSite site = frame.site;
      hash.add((frame.routineNumber + 1L) << 32 | frame.siteIndex);
      digest.holdsModCount |= frame.routine.readsModCount();
      for (int index : site.livePrimitives) {
        hash.add(frame.primitives[index]);
      }
      for (int index : site.liveReferences) {
        addReference(frame.references[index], digest);
      }
    }
  }

  private void readObject(Object object, Digest digest) {
    Shape shape = shapes.of(object);
    hash.add(shape.id);
    if (shape.kind == Shape.Kind.FIELDS) {
      readFields(object, shape, digest);
    } else if (shape.kind == Shape.Kind.ARRAY) {
      readCells(object, shape, digest);
    } else {
      hash.add(leaves.hash(object, shape));
    }
  }

  private void readFields(Object object, Shape shape, Digest digest) {
    long[] spans = shape.primitiveSpans;
    for (int i = 0; i < spans.length; i += 2) {
      hash.add(Memory.word(object, spans[i]) & spans[i + 1]);
    }
    for (long offset : shape.referenceOffsets) {
      addReference(Memory.reference(object, offset), digest);
    }
    for (Variable field : shape.modCounts) {
      long count = Memory.bits(object, field.offset, field.kind);
      digest.modCounts = Hash.mix(digest.modCounts, count) | 1;
    }
    digest.holdsModCount = shape.holdsModCount;
  }

  private void readCells(Object array, Shape shape, Digest digest) {
    int length = Array.getLength(array);
    hash.add(length);
    words += length >> 2;
    if (array instanceof Object[] cells) {
      for (Object cell : cells) {
        addReference(cell, digest);
      }
      return;
    }
    long end = shape.firstCell + (long) length * shape.cellSize;
    long offset = shape.firstCell;
    for (; offset + Long.BYTES <= end; offset += Long.BYTES) {
      hash.add(Memory.word(array, offset));
    }
    for (; offset < end; offset += shape.cellSize) {
      hash.add(Memory.bits(array, offset, shape.contents.kind));
    }
  }

  private void addReference(@Nullable Object object, Digest from) {
    if (kinds >>> (Long.SIZE - 2) != 0) {
      hash.add(kinds);
      kinds = 0;
    }
    kinds = kinds << 2 | (object == null ? NULL : follow(object, from));
  }

  @SuppressWarnings("ReferenceEquality")
  private int follow(Object object, Digest from) {
    // Most links are as they were when the part was last read.
    Digest former = from.linkCount < from.links.length ? from.links[from.linkCount] : null;
    if (former != null && former.part == object) {
      from.linkCount++;
      return LINK;
    }
    Digest to = of(object);
    if (to == null) {
      hash.add(constants.idOf(object));
      return CONSTANT;
    }
    from.link(to);
    return LINK;
  }
}
