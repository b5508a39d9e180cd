package dev.baton.check.vm;

import dev.baton.check.report.Schedule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A state, kept as the writes that lead to it from its parent. The machine moves between two
 * versions by taking back writes up to their common ancestor, and making them again from there.
 */
public final class Version {
  public final @Nullable Version parent;
  public final int depth;

  /** The step from the parent: which thread moved, and which of its choices it took. */
  public final int slot;

  public final int choice;

  final World world;

  /** For each write, its object and, if it is of a reference, the old and the new value. */
  private final @Nullable Object[] references;

  /** For each write, its offset above its kind, and the old and the new bits. */
  private final long[] words;

  Version(World initial) {
    this(null, 0, 0, initial, new Object[0], new long[0]);
  }

  Version(
      @Nullable Version parent,
      int slot,
      int choice,
      World world,
      @Nullable Object[] references,
      long[] words) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.slot = slot;
    this.choice = choice;
    this.world = world;
    this.references = references;
    this.words = words;
  }

  static long address(long offset, char kind) {
    return offset << 8 | kind;
  }

  /** One more than the highest slot in use. */
  public int threads() {
    return world.slots();
  }

  /** The states from the initial one to this. */
  public List<Version> lineage() {
    List<Version> lineage = new ArrayList<>();
    for (Version state = this; state != null; state = state.parent) {
      lineage.add(state);
    }
    return lineage.reversed();
  }

  /** The steps from the initial state to this. */
  public List<Schedule.Turn> turns() {
    return lineage().stream()
        .skip(1)
        .map(state -> new Schedule.Turn(state.slot, state.choice))
        .toList();
  }

  void revert(Census census) {
    write(1, census);
  }

  void apply(Census census) {
    write(2, census);
  }

  @SuppressWarnings("NullAway") // The first of each three references is never null.
  private void write(int which, Census census) {
    for (int i = 0; i < words.length; i += 3) {
      census.forget(references[i]);
      char kind = (char) (words[i] & 0xFF);
      if (kind == Memory.REFERENCE) {
        Memory.setReference(references[i], words[i] >>> 8, references[i + which]);
      } else {
        Memory.setBits(references[i], words[i] >>> 8, kind, words[i + which]);
      }
    }
  }
}
