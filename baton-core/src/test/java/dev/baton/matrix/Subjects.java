package dev.baton.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.kernel.Call;
import dev.baton.matrix.Subject.Answer;
import dev.baton.monitor.Condition;
import dev.baton.monitor.Entry;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Region;
import dev.baton.monitor.Signalling;
import dev.baton.process.Processes;
import dev.baton.process.Spawned;
import dev.baton.process.Task;
import dev.baton.sync.Barrier;
import dev.baton.sync.ReadersWritersLock;
import dev.baton.sync.Semaphore;
import dev.baton.sync.Single;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;

/** Every waiting operation of every construct. */
final class Subjects {
  interface Setup {
    void fill(Subject subject) throws Exception;
  }

  private Subjects() {}

  static Map<String, Setup> all() {
    Map<String, Setup> all = new LinkedHashMap<>();
    all.put("Processes.par", Subjects::par);
    all.put("Spawned.join", Subjects::spawned);
    all.put("Single.get", Subjects::single);
    all.put("Semaphore.acquire", s -> semaphore(s, 1));
    all.put("Semaphore.acquire(3)", s -> semaphore(s, 3));
    all.put("Barrier.await", Subjects::barrier);
    all.put("ReadersWritersLock.startRead", Subjects::startRead);
    all.put("ReadersWritersLock.startWrite", Subjects::startWrite);
    all.put("Monitor.run", Subjects::monitorRun);
    all.put("Monitor.call", Subjects::monitorCall);
    for (Signalling signalling : Signalling.values()) {
      all.put("Condition.await, " + signalling, s -> await(s, signalling, Long.MAX_VALUE));
      all.put("Condition.await(7), " + signalling, s -> await(s, signalling, 7));
    }
    all.put("Entry.run", Subjects::entryRun);
    all.put("Entry.call", Subjects::entryCall);
    all.put("Entry.run, requeued", Subjects::requeued);
    all.put("Region.run", Subjects::regionRun);
    all.put("Region.call", Subjects::regionCall);
    MessageSubjects.addTo(all);
    return all;
  }

  /** For an operation that changes nothing, so that only its returning can be counted. */
  static void countReturns(Subject s, Task<?> untimed, Timed timed, Callable<Boolean> never) {
    s.untimed =
        () -> {
          untimed.run();
          s.count();
        };
    s.timed = timeout -> Answer.of(timed.call(timeout) && s.count() > 0);
    s.never = never == null ? null : () -> Answer.of(never.call() && s.count() > 0);
  }

  interface Timed {
    boolean call(Duration timeout) throws Exception;
  }

  private static void par(Subject s) {
    Semaphore go = new Semaphore(0);
    s.untimed = () -> Processes.par(() -> {}, go::acquire);
    s.open = go::release;
    s.effects = () -> 1 - (int) go.available();
  }

  private static void spawned(Subject s) {
    Single<String> go = new Single<>();
    Spawned process = Processes.spawn(go::get);
    countReturns(s, process::join, process::tryJoin, process::tryJoin);
    s.open =
        () -> {
          go.set("go");
          process.thread().join();
        };
  }

  private static void single(Subject s) {
    Single<String> single = new Single<>();
    s.construct = single;
    countReturns(
        s, single::get, t -> single.tryGet(t).isPresent(), () -> single.tryGet().isPresent());
    s.open = () -> single.set("set");
  }

  private static void semaphore(Subject s, int permits) {
    Semaphore semaphore = new Semaphore(permits - 1);
    s.construct = semaphore;
    s.untimed = () -> semaphore.acquire(permits);
    s.timed = timeout -> Answer.of(semaphore.tryAcquire(permits, timeout));
    s.never = () -> Answer.of(semaphore.tryAcquire(permits));
    s.open = semaphore::release;
    s.effects = () -> semaphore.available() == permits ? 0 : 1 + (int) semaphore.available();
  }

  private static void barrier(Subject s) {
    Barrier barrier = new Barrier(2);
    s.construct = barrier;
    s.untimed = barrier::await;
    s.timed = timeout -> Answer.of(barrier.tryAwait(timeout));
    s.never = () -> Answer.of(barrier.tryAwait());
    s.open = () -> s.partner(barrier::await);
    s.effects = s::dismissPartners;
  }

  /** Has another thread hold something until the subject is opened. */
  private static void heldUntilOpen(Subject s, Task<?> take, Task<?> free) {
    Single<String> go = new Single<>();
    Call<Boolean> holder =
        Call.waitingTo(
            () -> {
              take.run();
              go.get();
              free.run();
            });
    s.open =
        () -> {
          go.set("go");
          holder.result();
        };
  }

  private static void startRead(Subject s) {
    ReadersWritersLock lock = new ReadersWritersLock();
    s.construct = lock;
    heldUntilOpen(s, lock::startWrite, lock::endWrite);
    s.untimed = lock::startRead;
    s.timed = timeout -> Answer.of(lock.tryStartRead(timeout));
    s.never = () -> Answer.of(lock.tryStartRead());
    s.effects = () -> Integer.parseInt(lock.toString().replaceAll(".*readers=(\\d+)]", "$1"));
  }

  private static void startWrite(Subject s) {
    ReadersWritersLock lock = new ReadersWritersLock();
    s.construct = lock;
    heldUntilOpen(s, lock::startRead, lock::endRead);
    s.untimed = lock::startWrite;
    s.timed = timeout -> Answer.of(lock.tryStartWrite(timeout));
    s.never = () -> Answer.of(lock.tryStartWrite());
    s.effects = () -> lock.tryStartRead() ? 0 : 1;
  }

  private static Monitor occupied(Subject s) {
    Monitor monitor = new Monitor();
    s.construct = monitor;
    heldUntilOpen(s, monitor::enter, monitor::leave);
    s.effects = () -> monitor.tryCall(s.tally::get).orElseThrow();
    return monitor;
  }

  private static void monitorRun(Subject s) {
    Monitor monitor = occupied(s);
    s.untimed = () -> monitor.run(s::count);
    s.timed = timeout -> Answer.of(monitor.tryRun(s::count, timeout));
    s.never = () -> Answer.of(monitor.tryRun(s::count));
  }

  private static void monitorCall(Subject s) {
    Monitor monitor = occupied(s);
    s.untimed = () -> assertThat(monitor.call(s::count)).isOne();
    s.timed = timeout -> Answer.of(monitor.tryCall(s::count, timeout).isPresent());
    s.never = () -> Answer.of(monitor.tryCall(s::count).isPresent());
  }

  /** The leave also shows that the waiter is inside again, however its wait ended. */
  private static void await(Subject s, Signalling signalling, long priority) {
    Monitor monitor = new Monitor(signalling);
    Condition condition = monitor.newCondition();
    boolean plain = priority == Long.MAX_VALUE;
    s.construct = condition;
    s.alwaysWaits = true;
    Timed inside =
        timeout -> {
          assertThat(monitor.tryEnter()).isTrue();
          try {
            if (timeout != null) {
              return plain ? condition.tryAwait(timeout) : condition.tryAwait(priority, timeout);
            } else if (plain) {
              condition.await();
            } else {
              condition.await(priority);
            }
            return true;
          } finally {
            monitor.leave();
          }
        };
    countReturns(s, () -> inside.call(null), inside, null);
    s.open = () -> monitor.run(condition::signal);
  }

  private static Entry entry(Subject s, Protected object) {
    int[] opened = {0};
    Entry entry = object.entry(() -> s.tally.get() < opened[0]);
    s.construct = entry;
    s.open = () -> object.run(() -> opened[0]++);
    return entry;
  }

  private static void entryRun(Subject s) {
    Entry entry = entry(s, new Protected());
    s.untimed = () -> entry.run(s::count);
    s.timed = timeout -> Answer.of(entry.tryRun(s::count, timeout));
    s.never = () -> Answer.of(entry.tryRun(s::count));
  }

  private static void entryCall(Subject s) {
    Entry entry = entry(s, new Protected());
    s.untimed = () -> assertThat(entry.call(s::count)).isOne();
    s.timed = timeout -> Answer.of(entry.tryCall(s::count, timeout).isPresent());
    s.never = () -> Answer.of(entry.tryCall(s::count).isPresent());
  }

  private static void requeued(Subject s) {
    Protected object = new Protected();
    Entry second = entry(s, object);
    Entry first = object.entry(() -> true);
    Runnable body = () -> second.requeueRun(s::count);
    s.untimed = () -> first.run(body);
    s.timed = timeout -> Answer.of(first.tryRun(body, timeout));
    s.never = () -> Answer.of(first.tryRun(body));
  }

  private static Region.Guarded<int[]> guarded(Subject s) {
    Region<int[]> region = new Region<>(new int[1]);
    s.construct = region;
    s.open = () -> region.run(opened -> opened[0]++);
    return region.when(opened -> s.tally.get() < opened[0]);
  }

  private static void regionRun(Subject s) {
    Region.Guarded<int[]> guarded = guarded(s);
    s.untimed = () -> guarded.run(x -> s.count());
    s.timed = timeout -> Answer.of(guarded.tryRun(x -> s.count(), timeout));
    s.never = () -> Answer.of(guarded.tryRun(x -> s.count()));
  }

  private static void regionCall(Subject s) {
    Region.Guarded<int[]> guarded = guarded(s);
    s.untimed = () -> assertThat(guarded.<Integer>call(x -> s.count())).isOne();
    s.timed = timeout -> Answer.of(guarded.tryCall(x -> s.count(), timeout).isPresent());
    s.never = () -> Answer.of(guarded.tryCall(x -> s.count()).isPresent());
  }
}
