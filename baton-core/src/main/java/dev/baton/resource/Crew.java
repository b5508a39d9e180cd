package dev.baton.resource;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Waiter;
import dev.baton.kernel.Waiters;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that are running a resource's code, and those who wait for them. Call every method
 * with the resource's gate held.
 *
 * <p>Invariants, while the gate is free: no thread is a member twice; the test of every watcher is
 * false.
 */
final class Crew {
  /** One of the resource's own processes, or a caller that is in one of its procedures. */
  private static final class Member {
    private final Chain.Link<Member> place = new Chain.Link<>(this);
    private @Nullable Thread thread;
    private @Nullable Runnable ifDropped;

    /** Whether this guest was interrupted in order to destroy the resource. */
    private boolean evicted;
  }

  private record Watcher(BooleanSupplier test, Waiter waiter) {}

  private final Gate gate;
  private final Chain<Member> processes = new Chain<>();
  private final Chain<Member> guests = new Chain<>();
  private final Chain<Watcher> watchers = new Chain<>();

  /** The calling thread's membership; absent if it has none. */
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<@Nullable Member> own = new ThreadLocal<>();

  Crew(Gate gate) {
    this.gate = gate;
  }

  int size() {
    return processes.size() + guests.size();
  }

  int processCount() {
    return processes.size();
  }

  boolean includesCaller() {
    if (own.get() != null) {
      return true;
    }
    own.remove();
    return false;
  }

  /** Adds a process, and returns its thread, which has not started. It must remove itself. */
  Thread addProcess(String name, Runnable code, @Nullable Runnable ifDropped) {
    Member member = new Member();
    member.ifDropped = ifDropped;
    Runnable body =
        () -> {
          own.set(member);
          code.run();
        };
    Thread thread = Thread.ofVirtual().name(name).unstarted(body);
    member.thread = thread;
    processes.insert(member.place, null);
    return thread;
  }

  /** Makes the caller a guest, unless it is a member already; says whether it did. */
  boolean addCallerAsGuest() {
    if (own.get() != null) {
      return false;
    }
    Member member = new Member();
    member.thread = Thread.currentThread();
    guests.insert(member.place, null);
    own.set(member);
    return true;
  }

  /** Takes the caller out, and says whether it had been evicted. */
  boolean removeCaller() {
    Member member = requireNonNull(own.get());
    own.remove();
    member.place.unlink();
    return member.evicted;
  }

  /** Only while no process has started. Lists what is to be done once the gate is free. */
  void dropProcesses(List<Runnable> notices) {
    for (Member member = processes.poll(); member != null; member = processes.poll()) {
      if (member.ifDropped != null) {
        notices.add(member.ifDropped);
      }
    }
  }

  /** The processes, without the calling thread. */
  List<Thread> otherProcesses() {
    List<Thread> threads = new ArrayList<>();
    for (Chain.Link<Member> place = processes.first(); place != null; place = place.next()) {
      Thread thread = requireNonNull(place.element().thread);
      if (!thread.equals(Thread.currentThread())) {
        threads.add(thread);
      }
    }
    return threads;
  }

  /** Interrupts the other guests, who cannot leave meanwhile, unless somebody else already has. */
  void evictGuests() {
    for (Chain.Link<Member> place = guests.first(); place != null; place = place.next()) {
      Thread thread = requireNonNull(place.element().thread);
      if (!thread.equals(Thread.currentThread()) && !thread.isInterrupted()) {
        place.element().evicted = true;
        thread.interrupt();
      }
    }
  }

  String describe() {
    return "processes="
        + processes.size()
        + watchers.describe("waiting", watcher -> Labels.of(watcher.waiter().thread()));
  }

  /** Frees the gate, and ends the waits whose tests have become true. */
  void openGate() {
    Chain<Waiter> satisfied = new Chain<>();
    Chain.Link<Watcher> place = watchers.first();
    while (place != null) {
      Chain.Link<Watcher> next = place.next();
      if (place.element().test().getAsBoolean()) {
        place.unlink();
        satisfied.add(place.element().waiter());
      }
      place = next;
    }
    gate.unlock();
    Waiters.endAll(satisfied, this);
  }

  /** Frees the gate and waits for a test, unless it is true. An interrupt ends that, and stays. */
  boolean openGateAndAwait(BooleanSupplier test, Waiter waiter, long nanos) {
    Chain.Link<Watcher> place = watchers.add(new Watcher(test, waiter));
    openGate();
    if (Waiters.await(waiter, nanos) != null) {
      return true;
    }
    gate.lock();
    boolean gaveUp = place.unlink();
    gate.unlock();
    return !gaveUp;
  }

  /** Frees the gate and waits for a test, unless it is true. An interrupt stays pending. */
  void openGateAndAwait(BooleanSupplier test, Waiter waiter) {
    watchers.add(new Watcher(test, waiter));
    openGate();
    waiter.awaitUninterruptibly();
  }
}
