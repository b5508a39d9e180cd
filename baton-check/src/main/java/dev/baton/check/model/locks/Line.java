package dev.baton.check.model.locks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Threads that wait, first come first. */
@SuppressWarnings("ReferenceEquality")
final class Line {
  /** One thread's wait. */
  static final class Place {
    final Thread thread = Thread.currentThread();
    final int request;

    /** In a condition's line: whether the thread can leave without a signal or the lock. */
    boolean mayLeave;

    @Nullable Place next;

    Place(int request) {
      this.request = request;
    }
  }

  @Nullable Place first;

  void add(Place place) {
    Place last = first;
    while (last != null && last.next != null) {
      last = last.next;
    }
    if (last == null) {
      first = place;
    } else {
      last.next = place;
    }
  }

  void remove(Place place) {
    if (first == place) {
      first = place.next;
    }
    for (Place before = first; before != null; before = before.next) {
      if (before.next == place) {
        before.next = place.next;
      }
    }
    place.next = null;
  }

  boolean contains(Thread thread) {
    Place place = first;
    while (place != null && place.thread != thread) {
      place = place.next;
    }
    return place != null;
  }

  int length() {
    int length = 0;
    for (Place place = first; place != null; place = place.next) {
      length++;
    }
    return length;
  }

  /** The threads whose requests lie within two bounds, read before any collection's code runs. */
  List<Thread> threads(int least, int most) {
    Thread[] threads = new Thread[length()];
    int count = 0;
    for (Place place = first; place != null; place = place.next) {
      if (least <= place.request && place.request <= most) {
        threads[count++] = place.thread;
      }
    }
    return new ArrayList<>(Arrays.asList(threads).subList(0, count));
  }

  List<Thread> threads() {
    return threads(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }
}
