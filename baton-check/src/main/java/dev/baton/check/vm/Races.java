package dev.baton.check.vm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Compares the shared accesses of all the steps that are tried from one state. */
public final class Races {
  /** More than this from one state would only repeat the same few instructions. */
  private static final int MOST_REPORTED = 32;

  private static final int PAGE_BITS = 9;

  private final Machine machine;
  private final IdentityTable objects = new IdentityTable();
  private @Nullable Footprint[] latest = new Footprint[16];

  /** By object and page, the footprints that lie within one later page of a large array. */
  private final Map<Integer, NavigableMap<Long, Footprint>> pages = new HashMap<>();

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
    pages.clear();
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
    if (number == known) {
      latest[number] = null;
    }
    long firstPage = from >> PAGE_BITS;
    long lastPage = (added.to - 1) >> PAGE_BITS;
    if (firstPage > 0 && firstPage == lastPage) {
      compare(latest[number], added);
      Map<Long, Footprint> own = pages.computeIfAbsent(number, _ -> new TreeMap<>());
      own.put(firstPage, link(own.get(firstPage), added));
      return;
    }
    NavigableMap<Long, Footprint> covered = lastPage > 0 ? pages.get(number) : null;
    if (covered != null) {
      covered.subMap(firstPage, true, lastPage, true).forEach((_, chain) -> compare(chain, added));
    }
    latest[number] = link(latest[number], added);
  }

  /** Compares a footprint with a chain, and returns the chain with it. */
  private Footprint link(@Nullable Footprint chain, Footprint added) {
    compare(chain, added);
    for (Footprint earlier = chain; chain != null && earlier != null; earlier = earlier.next) {
      if (earlier.absorb(added)) {
        return chain;
      }
    }
    added.next = chain;
    return added;
  }

  private void compare(@Nullable Footprint chain, Footprint added) {
    for (Footprint earlier = chain; earlier != null; earlier = earlier.next) {
      if (earlier.conflictsWith(added) && found.size() < MOST_REPORTED) {
        found.add(new Race(earlier, added));
      }
    }
  }
}
