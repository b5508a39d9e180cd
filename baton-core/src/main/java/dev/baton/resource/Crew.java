package dev.baton.resource;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Waiter;
import dev.baton.kernel.Waiters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * The threads that are running a resource's code, and those who wait for them. Call every method
 * with the resource's gate held.
 *
 * <p>Invariants, while the gate is free: {@code processes} counts the members that are not guests;
 * the test of every watcher is false.
 */
final class Crew {
  private enum Role {
    /** One of the resource's own processes. */
    PROCESS,
    /** A caller that is in a procedure. */
    GUEST,
    /** A guest that was interrupted in order to destroy the resource. */
    EVICTED
  }

  private record Watcher(BooleanSupplier test, Waiter waiter) {}

  private final Gate gate;
  private final Map<Thread, Role> members = new LinkedHashMap<>();
  private final Chain<Watcher> watchers = new Chain<>();
  private int processes;

  Crew(Gate gate) {
    this.gate = gate;
  }

  int size() {
    return members.size();
  }

  int processCount() {
    return processes;
  }

  boolean includesCaller() {
    return members.containsKey(Thread.currentThread());
  }

  void addProcess(Thread process) {
    members.put(process, Role.PROCESS);
    processes++;
  }

  /** Makes the caller a guest, unless it is a member already; says whether it did. */
  boolean addCallerAsGuest() {
    return members.putIfAbsent(Thread.currentThread(), Role.GUEST) == null;
  }

  /** Takes a thread out, and says whether it had been evicted. */
  boolean remove(Thread member) {
    Role role = members.remove(member);
    if (role == Role.PROCESS) {
      processes--;
    }
    return role == Role.EVICTED;
  }

  /** The processes, without the calling thread. */
  List<Thread> otherProcesses() {
    List<Thread> threads = new ArrayList<>();
    for (Map.Entry<Thread, Role> member : members.entrySet()) {
      if (member.getValue() == Role.PROCESS && !member.getKey().equals(Thread.currentThread())) {
        threads.add(member.getKey());
      }
    }
    return threads;
  }

  /** Interrupts the other guests, who cannot leave meanwhile, unless somebody else already has. */
  void evictGuests() {
    for (Map.Entry<Thread, Role> member : members.entrySet()) {
      Thread thread = member.getKey();
      if (member.getValue() == Role.GUEST
          && !thread.equals(Thread.currentThread())
          && !thread.isInterrupted()) {
        member.setValue(Role.EVICTED);
        thread.interrupt();
      }
    }
  }

  String describe() {
    return "processes="
        + processes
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
