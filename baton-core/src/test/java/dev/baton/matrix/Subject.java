package dev.baton.matrix;

import dev.baton.kernel.Call;
import dev.baton.process.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** One waiting operation of a fresh construct, in a state in which that operation has to wait. */
final class Subject {
  /** What a try form says. */
  enum Answer {
    DONE,
    NOT_NOW,
    TIMED_OUT,
    CLOSED,
    /** All that a boolean or an empty Optional can say. */
    NO;

    static Answer of(boolean done) {
      return done ? DONE : NO;
    }
  }

  interface Timed {
    Answer call(Duration timeout) throws Exception;
  }

  final AtomicInteger tally = new AtomicInteger();
  private final List<Call<?>> partners = new ArrayList<>();

  /** Names the waiter in its toString; null for joins, which wait for a thread. */
  Object construct;

  Task<?> untimed;
  Timed timed;
  Callable<Answer> never;

  /** Lets one call go on. */
  Task<?> open;

  /** Null if the construct has no end. */
  Task<?> close;

  Class<? extends Exception> closedException;

  /** How many calls have taken effect. Asked once, at the end. */
  Callable<Integer> effects = tally::get;

  /** Whether opening is forgotten unless a call is waiting, as a signal is. */
  boolean alwaysWaits;

  int count() {
    return tally.incrementAndGet();
  }

  /** Starts the other party of a meeting, and returns when it waits or has met. */
  void partner(Task<?> code) {
    Call<Boolean> partner = Call.start(Call.returningTrue(code));
    partners.add(partner);
    Call.until(() -> partner.isParked() || partner.outcome().isDone());
  }

  /** Sends away the partners that still wait, and says how many had met. */
  int dismissPartners() throws InterruptedException {
    int met = 0;
    for (Call<?> partner : partners) {
      partner.thread().interrupt();
      partner.thread().join();
      met += partner.outcome().state() == Future.State.SUCCESS ? 1 : 0;
    }
    return met;
  }
}
