package dev.baton.check.model.kernel;

import dev.baton.kernel.Labels;
import org.jspecify.annotations.Nullable;

/** One waiter's place in the line of a channel or a semaphore. */
class Place {
  private static final int NAMES_SHOWN = 8;

  /** Set when the place joins a line. */
  @SuppressWarnings("NullAway.Init")
  WaiterModel waiter;

  /** The oldest in a line that still waits. Those before it are dropped. */
  static <P extends Place> @Nullable P firstWaiting(Fifo<P> line) {
    P oldest = line.peek();
    while (oldest != null && oldest.waiter.isDecided()) {
      line.poll();
      oldest = line.peek();
    }
    return oldest;
  }

  /** A copy of who waits, for {@link #describe}. */
  static Fifo<Thread> waiting(Fifo<? extends Place> line) {
    Fifo<Thread> threads = new Fifo<>();
    for (int i = 0; i < line.size(); i++) {
      Place place = line.get(i);
      if (!place.waiter.isDecided()) {
        threads.add(place.waiter.thread());
      }
    }
    return threads;
  }

  /** The kernel's text for a line. Reading names may switch threads, so it takes a copy. */
  static String describe(String heading, Fifo<Thread> threads) {
    String text = "";
    for (int shown = 0; shown < NAMES_SHOWN; shown++) {
      Thread thread = threads.poll();
      if (thread == null) {
        return text;
      }
      text += (shown == 0 ? ", " + heading + ": " : ", ") + Labels.of(thread);
    }
    return threads.isEmpty() ? text : text + " and " + threads.size() + " more";
  }
}
