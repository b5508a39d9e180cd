package dev.baton.check.vm;

import dev.baton.check.analyse.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The step that a machine is taking or has just taken. One object serves for all of them. */
public final class Attempt {
  /** How a step ended. */
  public enum Ending {
    MOVED,
    /** The thread cannot take this step now. */
    BLOCKED,
    FAILED,
    /** The policy grew, so the step does not count. */
    LEARNT
  }

  public Ending ending = Ending.MOVED;
  public int slot;

  /** The position of this step among the thread's possible ones. */
  public int choice;

  public boolean spurious;
  public boolean changesShared;
  public final List<Move.Mark> marks = new ArrayList<>();
  public @Nullable Fault fault;

  /** For a blocked step: what it waits for, and the Thread that holds or is that. */
  public @Nullable Object awaited;

  public @Nullable Object holder;

  /** The thread that is running, which is the step's own or one that it has started. */
  int running;

  boolean blocked;

  /** The values that the choices take, and how many each has: an odometer over the alternatives. */
  private int[] values = new int[8];

  private int[] bounds = new int[8];
  private int scripted;
  private int made;

  private final List<Move> plainMoves = new ArrayList<>();

  void first(int slot) {
    this.slot = slot;
    choice = 0;
    scripted = 0;
  }

  /** Moves on to the thread's next alternative, if it has one. */
  boolean advance() {
    scripted = made;
    while (scripted > 0 && values[scripted - 1] + 1 == bounds[scripted - 1]) {
      scripted--;
    }
    if (scripted == 0) {
      return false;
    }
    values[scripted - 1]++;
    choice++;
    return true;
  }

  /** Makes the same choices again. */
  void rewind() {
    scripted = made;
  }

  void begin() {
    made = 0;
    spurious = false;
    changesShared = false;
    blocked = false;
    marks.clear();
    fault = null;
    awaited = null;
    holder = null;
  }

  boolean hasChosen() {
    return made > 0;
  }

  int choose(int bound) {
    if (made == values.length) {
      values = Arrays.copyOf(values, 2 * made);
      bounds = Arrays.copyOf(bounds, 2 * made);
    }
    if (made >= scripted) {
      values[made] = 0;
    }
    bounds[made] = bound;
    return values[made++];
  }

  /** The step's label. Most recur, and then are the same object, which is quick to look up. */
  public Move move() {
    if (choice > 0 || spurious || !marks.isEmpty()) {
      return new Move(slot, choice, spurious, changesShared, List.copyOf(marks));
    }
    int index = 2 * slot + (changesShared ? 1 : 0);
    while (plainMoves.size() <= index) {
      int next = plainMoves.size();
      plainMoves.add(new Move(next / 2, 0, false, next % 2 == 1, List.of()));
    }
    return plainMoves.get(index);
  }
}
