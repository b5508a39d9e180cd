package dev.baton.kernel;

import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A first-in, first-out queue of waiters, from which any can leave in constant time. A gate guards
 * it. It keeps nothing of those who have left.
 *
 * @param <P> what a construct records about each waiter
 */
final class Line<P extends Line.Place> {
  private static final int NAMES_SHOWN = 8;

  /** One waiter's place in one line. */
  static class Place {
    private @Nullable Waiter waiter;
    private @Nullable Place previous;
    private @Nullable Place next;
    private boolean inLine;

    /** Only after the place has been added to a line. */
    @SuppressWarnings("NullAway")
    final Waiter waiter() {
      return waiter;
    }
  }

  private @Nullable Place first;
  private @Nullable Place last;

  boolean isEmpty() {
    return first == null;
  }

  @SuppressWarnings("unchecked") // Only add() links places.
  @Nullable P first() {
    return (P) first;
  }

  void add(P newcomer, Waiter waiter) {
    Place place = newcomer;
    place.waiter = waiter;
    place.inLine = true;
    place.previous = last;
    if (last == null) {
      first = place;
    } else {
      last.next = place;
    }
    last = place;
  }

  /** Does nothing if the place has left already. */
  void remove(Place place) {
    if (!place.inLine) {
      return;
    }
    Place previous = place.previous;
    Place next = place.next;
    if (previous == null) {
      first = next;
    } else {
      previous.next = next;
    }
    if (next == null) {
      last = previous;
    } else {
      next.previous = previous;
    }
    place.previous = null;
    place.next = null;
    place.inLine = false;
  }

  /** Such as ", waiting: a, b", or nothing if nobody waits. */
  String describe(String heading) {
    StringJoiner names = new StringJoiner(", ", ", " + heading + ": ", "").setEmptyValue("");
    int count = 0;
    for (Place place = first; place != null; place = place.next) {
      if (place.waiter().isWaiting() && ++count <= NAMES_SHOWN) {
        names.add(Labels.of(place.waiter().thread()));
      }
    }
    return names + (count > NAMES_SHOWN ? " and " + (count - NAMES_SHOWN) + " more" : "");
  }
}
