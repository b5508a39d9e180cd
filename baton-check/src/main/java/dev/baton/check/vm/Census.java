package dev.baton.check.vm;

import dev.baton.check.code.PauseSite;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Walks a state in canonical order, to hash it and to learn which thread can reach each object.
 *
 * <p>Objects are named by the order in which the walk meets them, so garbage, addresses and dead
 * locals do not count. A collection's count of modifications counts only in a state where something
 * remembers such a count, since nothing else can tell its value.
 */
final class Census {
  /** The owner of an object that more than one thread can reach. */
  static final int SHARED = -1;

  private final Shapes shapes;
  private final Constants constants;
  private final Leaves leaves;
  private final IdentityTable objects = new IdentityTable();
  private final Hash hash = new Hash();
  private Shape[] shapeOfNumber = new Shape[64];
  private int[] owners = new int[64];

  /** Objects that were met from a second thread. What they reach is shared too. */
  private final Deque<Object> contested = new ArrayDeque<>();

  private boolean findsOwners;
  private int owner;
  private int scanned;
  private long modCounts;
  private boolean modCountsMatter;

  /** How many objects all walks have met: a measure of effort that does not vary between runs. */
  long work;

  Census(Shapes shapes, Constants constants, Leaves leaves) {
    this.shapes = shapes;
    this.constants = constants;
    this.leaves = leaves;
  }

  boolean contains(Object object) {
    return objects.numberOf(object) != IdentityTable.ABSENT;
  }

  /** After {@link #survey}: the slot of the one thread that reaches an object, or else SHARED. */
  int ownerOf(Object object, int ifAbsent) {
    int number = objects.numberOf(object);
    return number == IdentityTable.ABSENT ? ifAbsent : owners[number];
  }

  /** Walks a state and finds the objects' owners. */
  void survey(World world) {
    findsOwners = true;
    walk(world);
    findsOwners = false;
    while (!contested.isEmpty()) {
      Object object = contested.remove();
      int number = objects.numberOf(object);
      if (number != IdentityTable.ABSENT && owners[number] != SHARED) {
        owners[number] = SHARED;
        shapeOfNumber[number].forEachReference(object, contested::add);
      }
    }
  }

  /** Every long in the state that was walked last, and perhaps some other numbers. */
  long[] longs(World world) {
    LongStream.Builder found = LongStream.builder();
    for (Constants.Root root : constants.roots) {
      if (root.kind() == 'J') {
        found.add(Memory.bits(root.base(), root.offset(), 'J'));
      }
    }
    for (int number = 0; number < objects.size(); number++) {
      Object object = objects.get(number);
      if (object instanceof long[] cells) {
        Arrays.stream(cells).forEach(found);
      }
      for (Variable field : shapeOfNumber[number].fields) {
        if (field.kind == 'J') {
          found.add(Memory.bits(object, field.offset, 'J'));
        }
      }
    }
    for (Strand strand : world.strands) {
      for (Frame frame = strand == null ? null : strand.top; frame != null; frame = frame.caller) {
        for (int index : frame.site.livePrimitives) {
          found.add(frame.primitives[index]);
        }
      }
    }
    return found.build().toArray();
  }

  /** The hash of the state that was walked last. */
  Fingerprint fingerprint(boolean programReadsModCounts) {
    return hash.finish(modCountsMatter || programReadsModCounts ? modCounts : 0);
  }

  int words() {
    return hash.size();
  }

  Fingerprint fingerprintWithoutModCounts() {
    return hash.finish(0);
  }

  @SuppressWarnings("ReferenceEquality")
  void walk(World world) {
    objects.clear();
    hash.reset();
    scanned = 0;
    modCounts = 0;
    modCountsMatter = false;
    owner = SHARED;
    hash.add(world.strands.length << 2 | (world.concurrent ? 2 : 0) | (world.exited ? 1 : 0));
    List<Constants.Root> roots = constants.roots;
    for (int i = 0; i < roots.size(); i++) {
      addRoot(roots.get(i));
    }
    for (Strand strand : world.strands) {
      addReference(strand == null ? null : strand.thread);
    }
    scan();
    for (Strand strand : world.strands) {
      owner++;
      if (strand != null) {
        addStrand(strand);
        scan();
      }
    }
    long identities = 0;
    for (World.Identity known = world.identities; known != null; known = known.next()) {
      int number = objects.numberOf(known.object());
      if (number != IdentityTable.ABSENT) {
        identities += Hash.mix(number, (long) known.code() << 32);
      }
    }
    hash.add(identities);
    for (Strand strand : world.strands) {
      if (strand != null && strand.actionDepth > 0) {
        addActionWrites(strand);
      }
    }
    work += objects.size() + 8;
  }

  @SuppressWarnings("ReferenceEquality")
  private void addRoot(Constants.Root root) {
    if (root.kind() == Memory.REFERENCE) {
      Object value = Memory.reference(root.base(), root.offset());
      if (value != root.firstValue()) {
        hash.add(root.id());
        addReference(value);
      }
    } else {
      long bits = Memory.bits(root.base(), root.offset(), root.kind());
      if (bits != root.firstBits()) {
        hash.add(root.id());
        hash.add(bits);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // It never outlives the JVM.
  private void addStrand(Strand strand) {
    hash.add(strand.requests.hash() + Hash.mix(strand.clock, (long) strand.actionDepth << 40));
    hash.add((strand.client + 1L) << 8 | strand.kind.ordinal() << 1 | (strand.halted ? 1 : 0));
    addReference(strand.context);
    addReference(strand.body);
    for (Frame frame = strand.top; frame != null; frame = frame.caller) {
      PauseSite site = frame.site;
      hash.add((frame.routineNumber + 1L) << 32 | frame.siteIndex);
      modCountsMatter |= frame.routine.readsModCount();
      for (int index : site.livePrimitives) {
        hash.add(frame.primitives[index]);
      }
      for (int index : site.liveReferences) {
        addReference(frame.references[index]);
      }
    }
    hash.add(0);
  }

  /** Call when all objects have their numbers. What was written to garbage does not count. */
  private void addActionWrites(Strand strand) {
    long written = 0;
    for (Extent extent : strand.actionWrites) {
      int number = objects.numberOf(extent.base());
      long name = number == IdentityTable.ABSENT ? constants.idOf(extent.base()) : 2L * number + 2;
      written += name == 0 ? 0 : Hash.mix(Hash.mix(Hash.mix(0, name), extent.from()), extent.to());
    }
    hash.add(written);
  }

  /** Adds zero for null, an even word for a numbered object, and an odd one for a constant. */
  private void addReference(@Nullable Object object) {
    if (object == null) {
      hash.add(0);
      return;
    }
    int bucket = objects.bucketOf(object);
    int number = objects.numberAt(bucket);
    if (number == IdentityTable.ABSENT) {
      Shape shape = shapeOf(object, objects.size());
      long id = shape.hasConstants || object instanceof Class ? constants.idOf(object) : 0;
      if (id != 0) {
        hash.add(id);
        return;
      }
      number = objects.addAt(bucket, object);
      if (number == owners.length) {
        owners = Arrays.copyOf(owners, 2 * number);
        shapeOfNumber = Arrays.copyOf(shapeOfNumber, 2 * number);
      }
      owners[number] = owner;
      shapeOfNumber[number] = shape;
    } else if (findsOwners && owners[number] != owner && owners[number] != SHARED) {
      contested.add(object);
    }
    hash.add(2L * number + 2);
  }

  /**
   * One state is much like the last, so the object that had a number then is likely of its class.
   */
  private Shape shapeOf(Object object, int number) {
    Shape guess = number < shapeOfNumber.length ? shapeOfNumber[number] : null;
    return guess != null && guess.type == object.getClass() ? guess : shapes.of(object);
  }

  private void scan() {
    for (; scanned < objects.size(); scanned++) {
      Object object = objects.get(scanned);
      Shape shape = shapeOfNumber[scanned];
      hash.add(shape.id);
      if (shape.kind == Shape.Kind.FIELDS) {
        addFields(object, shape);
      } else if (shape.kind == Shape.Kind.ARRAY) {
        addCells(object, shape);
      } else {
        hash.add(leaves.hash(object, shape));
      }
    }
  }

  private void addFields(Object object, Shape shape) {
    long[] spans = shape.primitiveSpans;
    for (int i = 0; i < spans.length; i += 2) {
      hash.add(Memory.word(object, spans[i]) & spans[i + 1]);
    }
    for (long offset : shape.referenceOffsets) {
      addReference(Memory.reference(object, offset));
    }
    for (Variable field : shape.modCounts) {
      modCounts = Hash.mix(modCounts, Memory.bits(object, field.offset, field.kind));
    }
    modCountsMatter |= shape.holdsModCount;
  }

  private void addCells(Object array, Shape shape) {
    int length = Array.getLength(array);
    hash.add(length);
    work += length >> 3;
    if (array instanceof Object[] cells) {
      for (Object cell : cells) {
        addReference(cell);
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
}
