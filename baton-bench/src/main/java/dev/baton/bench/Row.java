package dev.baton.bench;

import static com.softwaremill.jox.Channel.newBufferedChannel;
import static com.softwaremill.jox.Channel.newRendezvousChannel;
import static com.softwaremill.jox.Channel.newUnlimitedChannel;

import com.google.common.util.concurrent.Monitor;
import dev.baton.channel.Channel;
import dev.baton.sync.Semaphore;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * One of Baton's constructs and those that it is compared with.
 *
 * @param target the ratio to the best peer that is aimed at
 * @param twin the subject that it is compared with when nobody contends, or "" if one thread alone
 *     cannot use it
 */
record Row(String name, double target, String twin, List<Entrant> entrants) {
  enum Role {
    BATON,
    PEER,
    UNFAIR
  }

  record Entrant(String name, Role role, Supplier<Subject> maker) {}

  static final List<Row> ALL =
      List.of(
          row(
              "unbounded",
              1.5,
              "LinkedTransferQueue",
              baton(() -> new Channels.Baton(Channel.unbounded())),
              peer("jox", () -> new Channels.Jox(newUnlimitedChannel())),
              peer("LinkedTransferQueue", () -> new Channels.Jdk(new LinkedTransferQueue<>())),
              peer("LinkedBlockingQueue", () -> new Channels.Jdk(new LinkedBlockingQueue<>()))),
          bounded(16),
          bounded(1024),
          row(
              "synchronous",
              1.0,
              "",
              baton(() -> new Channels.Baton(Channel.synchronous())),
              peer("jox", () -> new Channels.Jox(newRendezvousChannel())),
              peer("SynchronousQueue", () -> new Channels.Jdk(new SynchronousQueue<>(true))),
              unfair(() -> new Channels.Jdk(new SynchronousQueue<>(false)))),
          row(
              "select",
              1.2,
              "jox",
              baton(Channels.BatonSelect::new),
              peer("jox", Channels.JoxSelect::new)),
          guarded("protected", Buffers.WithProtected::new),
          guarded("region", Buffers.WithRegion::new),
          row(
              "semaphore",
              1.3,
              "Semaphore",
              baton(() -> new Semaphores.Baton(new Semaphore(1))),
              peer(
                  "Semaphore",
                  () -> new Semaphores.Jdk(new java.util.concurrent.Semaphore(1, true))),
              unfair(() -> new Semaphores.Jdk(new java.util.concurrent.Semaphore(1, false)))),
          row(
              "monitor",
              1.3,
              "ReentrantLock",
              baton(Buffers.WithMonitor::new),
              peer("ReentrantLock", () -> new Buffers.WithLock(new ReentrantLock(true))),
              unfair(() -> new Buffers.WithLock(new ReentrantLock(false)))));

  /** Makes the subject that is called ROW/ENTRANT. */
  static Subject make(String subject) {
    for (Row row : ALL) {
      for (Entrant entrant : row.entrants) {
        if (row.subject(entrant).equals(subject)) {
          return entrant.maker().get();
        }
      }
    }
    throw new IllegalArgumentException("no such subject: " + subject);
  }

  String subject(Entrant entrant) {
    return name + "/" + entrant.name();
  }

  private static Row bounded(int capacity) {
    return row(
        "bounded-" + capacity,
        1.2,
        "ArrayBlockingQueue",
        baton(() -> new Channels.Baton(Channel.bounded(capacity))),
        peer("jox", () -> new Channels.Jox(newBufferedChannel(capacity))),
        peer(
            "ArrayBlockingQueue", () -> new Channels.Jdk(new ArrayBlockingQueue<>(capacity, true))),
        unfair(() -> new Channels.Jdk(new ArrayBlockingQueue<>(capacity, false))));
  }

  private static Row guarded(String name, Supplier<Subject> ours) {
    return row(
        name,
        3.0,
        "guava",
        baton(ours),
        peer("guava", () -> new Buffers.WithGuava(new Monitor(true))),
        unfair(() -> new Buffers.WithGuava(new Monitor(false))));
  }

  private static Row row(String name, double target, String twin, Entrant... entrants) {
    return new Row(name, target, twin, List.of(entrants));
  }

  private static Entrant baton(Supplier<Subject> maker) {
    return new Entrant("baton", Role.BATON, maker);
  }

  private static Entrant peer(String name, Supplier<Subject> maker) {
    return new Entrant(name, Role.PEER, maker);
  }

  private static Entrant unfair(Supplier<Subject> maker) {
    return new Entrant("unfair", Role.UNFAIR, maker);
  }
}
