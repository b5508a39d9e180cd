package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Turn;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A condition's waiters, by rising priority number and then by age. A waiter of priority {@link
 * #LAST} costs constant time, and any other the logarithm of the number of priorities.
 */
final class RankedQueue {
  static final long LAST = Long.MAX_VALUE;

  record Ranked(Turn turn, long priority) {}

  private final Chain<Ranked> waiters = new Chain<>();

  /** The youngest waiter of each priority below {@code LAST}; null if there is none. */
  private @Nullable TreeMap<Long, Chain.Link<Ranked>> youngest;

  boolean isEmpty() {
    return waiters.isEmpty();
  }

  /** Only if the queue is not empty. */
  Chain.Link<Ranked> first() {
    return requireNonNull(waiters.first());
  }

  Chain.Link<Ranked> add(Turn turn, long priority) {
    Ranked waiter = new Ranked(turn, priority);
    if (priority == LAST) {
      return waiters.add(waiter);
    }
    if (youngest == null) {
      youngest = new TreeMap<>();
    }
    Map.Entry<Long, Chain.Link<Ranked>> ahead = youngest.floorEntry(priority);
    Chain.Link<Ranked> place = new Chain.Link<>(waiter);
    waiters.insert(place, ahead == null ? waiters.first() : ahead.getValue().next());
    youngest.put(priority, place);
    return place;
  }

  void remove(Chain.Link<Ranked> place) {
    long priority = place.element().priority();
    if (youngest != null && priority != LAST && !hasPriority(place.next(), priority)) {
      if (hasPriority(place.previous(), priority)) {
        youngest.put(priority, requireNonNull(place.previous()));
      } else {
        youngest.remove(priority);
        youngest = youngest.isEmpty() ? null : youngest;
      }
    }
    place.unlink();
  }

  private static boolean hasPriority(Chain.@Nullable Link<Ranked> place, long priority) {
    return place != null && place.element().priority() == priority;
  }

  String describe() {
    return "waiters=" + waiters.size() + waiters.describe("waiting", each -> each.turn().label());
  }
}
