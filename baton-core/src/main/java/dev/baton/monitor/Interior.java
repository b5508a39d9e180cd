package dev.baton.monitor;

import dev.baton.kernel.Chain;
import dev.baton.kernel.HandoverLock;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Self;
import dev.baton.kernel.Turn;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the process inside a {@link Monitor} does to give it up: it tests the invariants, and names
 * its successor as the {@link Signalling} says. The monitor and its conditions share this.
 */
final class Interior {
  private record Invariant(String name, BooleanSupplier test, @Nullable Invariant earlier) {}

  private final Monitor monitor;
  private final @Nullable String name;
  private final Signalling signalling;
  final HandoverLock lock;

  // Guarded by the lock. Both are empty unless it is held, and always under CONTINUE.
  private final Chain<Turn> signalled = new Chain<>();
  private final Chain<Turn> signallers = new Chain<>();

  private @Nullable Invariant invariants;

  // The conditions that have waiters, for toString. Guarded by the lock.
  final Chain<Condition> awaited = new Chain<>();

  Interior(Monitor monitor, HandoverLock lock, @Nullable String name, Signalling signalling) {
    this.monitor = monitor;
    this.name = name;
    this.signalling = signalling;
    this.lock = lock;
  }

  void addInvariant(String invariantName, BooleanSupplier test) {
    invariants = new Invariant(invariantName, test, invariants);
  }

  /** Ends an operation. */
  void leave() {
    checkInside("Monitor.leave");
    try {
      checkInvariants();
    } finally {
      depart();
    }
  }

  void checkInside(String call) {
    if (!lock.isHeldByCurrentThread()) {
      throw new IllegalStateException(
          call
              + " was called from outside "
              + title()
              + ": call it in run or call, or after enter");
    }
  }

  private void checkInvariants() {
    for (Invariant invariant = invariants; invariant != null; invariant = invariant.earlier) {
      if (!invariant.test.getAsBoolean()) {
        throw new AssertionError(
            "the invariant \"" + invariant.name + "\" of " + title() + " does not hold");
      }
    }
  }

  /** Gives up the monitor at the end of an operation. */
  private void depart() {
    Turn next = takePreferred();
    if (next == null) {
      lock.unlockAndGiveWay();
    } else if (signalling == Signalling.WAITERS_FIRST) {
      lock.unlockTo(next);
    } else {
      lock.passTo(next);
    }
  }

  /** Gives up the monitor in order to wait, which ends an action under every discipline. */
  void release() {
    Turn next = takePreferred();
    if (next == null) {
      lock.unlock();
    } else {
      lock.unlockTo(next);
    }
  }

  /** The first who was signalled, or else who has signalled: they go before those at the door. */
  private @Nullable Turn takePreferred() {
    if (signalling == Signalling.CONTINUE) {
      return null;
    }
    return signalled.isEmpty() ? signallers.poll() : signalled.poll();
  }

  /** Begins a signal that is heard: returns the caller's turn if it will have to step aside. */
  @Nullable Turn beginSignal(String call) {
    if (signalling == Signalling.CONTINUE || signalling == Signalling.WAITERS_FIRST) {
      return null;
    }
    return beginWait(monitor, call);
  }

  /** Makes sure that the caller may give up the monitor, and returns its turn to have it back. */
  Turn beginWait(Object blocker, String call) {
    Self.current().checkMayWait(call);
    checkInvariants();
    return lock.newTurn(blocker, call);
  }

  /** Makes a signalled waiter ready. */
  void makeReady(Turn waiter) {
    if (signalling == Signalling.CONTINUE) {
      lock.admit(waiter);
    } else {
      signalled.add(waiter);
    }
  }

  /** Hands the monitor to a signalled waiter, and waits to have it back. */
  void stepAside(Turn signaller, Turn waiter) {
    if (signalling == Signalling.URGENT_WAIT) {
      signallers.add(signaller);
    } else {
      lock.admit(signaller);
    }
    lock.passTo(waiter);
    lock.awaitUninterruptibly(signaller);
  }

  String title() {
    return Labels.of("Monitor", name, monitor);
  }

  String describe() {
    return title()
        + "["
        + lock.describe()
        + signalled.describe("signalled", Turn::label)
        + signallers.describe("signalling", Turn::label)
        + awaited.describe("conditions", Condition::describe)
        + "]";
  }
}
