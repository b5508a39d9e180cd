package dev.baton.check.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the shared accesses of all the steps that are tried from one state. */
public final class Races {
  /** More than this from one state would only repeat the same few instructions. */
  private static final int MOST_REPORTED = 32;

  private final Machine machine;
  private final IdentityTable objects = new IdentityTable();
  private @Nullable Footprint[] latest = new Footprint[16];
  private final List<Race> found = new ArrayList<>();

  Races(Machine machine) {
    this.machine = machine;
  }

  /** The races among the steps tried since the machine came to its state. */
  public List<Race> found() {
    return found;
  }

  public void clear() {
    objects.clear();
    found.clear();
  }

  void record(
      Access access,
      Variable variable,
      Object base,
      long from,
      long to,
      boolean write,
      boolean atomic) {
    Footprint added =
        new Footprint(
            access, variable, base, write, atomic, machine.step, machine.switches.acquired);
    added.from = from;
    // A cell's whole width, so that a loop over an array leaves one footprint.
    added.to =
        base.getClass().isArray() ? Math.max(to, from + Memory.cellSize(base.getClass())) : to;
    int known = objects.size();
    int number = objects.add(base);
    if (number == latest.length) {
      latest = Arrays.copyOf(latest, 2 * number);
    }
    added.next = number < known ? latest[number] : null;
    Footprint absorber = null;
    for (Footprint earlier = added.next; earlier != null; earlier = earlier.next) {
      if (earlier.conflictsWith(added) && found.size() < MOST_REPORTED) {
        found.add(new Race(earlier, added));
      } else if (absorber == null && earlier.absorb(added)) {
        absorber = earlier;
      }
    }
    if (absorber == null) {
      latest[number] = added;
    }
  }
}
