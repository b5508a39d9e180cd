package dev.baton.monitor;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Labels;
import java.util.function.BooleanSupplier;

/** An entry's barrier or a region's guard, with the calls that wait for it, oldest first. */
final class Guard {
  final BooleanSupplier test;

  /** The public object that its waiters name as their blocker. */
  final Object owner;

  // Guarded by the lock.
  final Chain<Call> calls = new Chain<>();
  final Chain.Link<Guard> place = new Chain.Link<>(this);

  /** The size of {@code calls}, for those outside the lock. Kept for entries only. */
  volatile int count;

  Guard(BooleanSupplier test, Object owner) {
    this.test = test;
    this.owner = owner;
  }

  String describe() {
    return "count=" + calls.size() + calls.describe("waiting", call -> Labels.of(call.caller));
  }
}
