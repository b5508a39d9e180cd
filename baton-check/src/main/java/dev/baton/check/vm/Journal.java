package dev.baton.check.vm;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The old values of what the running step has written, oldest first. */
final class Journal {
  /** A step with more writes than this is worth searching for repeated ones. */
  private static final int LONG_STEP = 32;

  private Object[] targets = new Object[64];
  private long[] offsets = new long[64];
  private char[] kinds = new char[64];
  private long[] oldBits = new long[64];
  private @Nullable Object[] oldReferences = new Object[64];

  /** Whether the object was made in this step, so that no earlier state has it. */
  private boolean[] newborn = new boolean[64];

  private int size;

  /** The buffers of real objects that are saved from end to end. */
  private final IdentityTable savedWhole = new IdentityTable();

  int size() {
    return size;
  }

  Object target(int entry) {
    return targets[entry];
  }

  long offset(int entry) {
    return offsets[entry];
  }

  char kind(int entry) {
    return kinds[entry];
  }

  long oldBits(int entry) {
    return oldBits[entry];
  }

  @Nullable Object oldReference(int entry) {
    return oldReferences[entry];
  }

  void markNewborn(int entry) {
    newborn[entry] = true;
  }

  /**
   * Whether a buffer has yet to be saved from end to end in this step, which the caller then does.
   */
  boolean isFirstSaveOf(Object buffer) {
    int known = savedWhole.size();
    return savedWhole.add(buffer) == known;
  }

  /** Call before the write. */
  void save(Object target, long offset, char kind) {
    if (size == targets.length) {
      grow();
    }
    targets[size] = target;
    offsets[size] = offset;
    kinds[size] = kind;
    newborn[size] = false;
    if (kind == Memory.REFERENCE) {
      oldReferences[size] = Memory.reference(target, offset);
    } else {
      oldBits[size] = Memory.bits(target, offset, kind);
    }
    size++;
  }

  /** Whether a variable now differs from what it was before an entry's write. */
  @SuppressWarnings("ReferenceEquality")
  boolean hasChanged(int entry) {
    return kinds[entry] == Memory.REFERENCE
        ? Memory.reference(targets[entry], offsets[entry]) != oldReferences[entry]
        : Memory.bits(targets[entry], offsets[entry], kinds[entry]) != oldBits[entry];
  }

  /** Takes back every write but those to newborn objects, and empties the journal. */
  void undo() {
    savedWhole.clear();
    while (size > 0) {
      int entry = --size;
      if (newborn[entry]) {
        continue;
      }
      if (kinds[entry] == Memory.REFERENCE) {
        Memory.setReference(targets[entry], offsets[entry], oldReferences[entry]);
      } else {
        Memory.setBits(targets[entry], offsets[entry], kinds[entry], oldBits[entry]);
      }
    }
  }

  /** As {@link #undo}, and returns the version that the writes lead to. */
  @SuppressWarnings("NullAway") // The first of each three references is never null.
  Version undoInto(Version parent, int slot, int choice, World world) {
    Set<Place> seen = size > LONG_STEP ? new HashSet<>() : null;
    int kept = 0;
    int[] entries = new int[size];
    for (int entry = 0; entry < size; entry++) {
      if (!newborn[entry]
          && (seen == null || seen.add(new Place(targets[entry], offsets[entry])))) {
        entries[kept++] = entry;
      }
    }
    @Nullable Object[] references = new Object[3 * kept];
    long[] words = new long[3 * kept];
    copyValues(entries, references, words, 2);
    undo();
    copyValues(entries, references, words, 1);
    return new Version(parent, slot, choice, world, references, words);
  }

  private void copyValues(int[] entries, @Nullable Object[] references, long[] words, int which) {
    for (int i = 0; i < words.length; i += 3) {
      int entry = entries[i / 3];
      references[i] = targets[entry];
      words[i] = Version.address(offsets[entry], kinds[entry]);
      if (kinds[entry] == Memory.REFERENCE) {
        references[i + which] = Memory.reference(targets[entry], offsets[entry]);
      } else {
        words[i + which] = Memory.bits(targets[entry], offsets[entry], kinds[entry]);
      }
    }
  }

  private void grow() {
    targets = Arrays.copyOf(targets, 2 * size);
    offsets = Arrays.copyOf(offsets, 2 * size);
    kinds = Arrays.copyOf(kinds, 2 * size);
    oldBits = Arrays.copyOf(oldBits, 2 * size);
    oldReferences = Arrays.copyOf(oldReferences, 2 * size);
    newborn = Arrays.copyOf(newborn, 2 * size);
  }
}
