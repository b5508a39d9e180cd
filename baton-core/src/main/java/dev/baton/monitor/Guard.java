package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An entry's barrier or a region's guard, with the calls that wait for it, oldest first. */
final class Guard {
  private final Predicate<Object> test;
  private final Object argument;

  /** The public object that its waiters name as their blocker. */
  final Object owner;

  // Guarded by the lock. Both are null while no call waits: most guards of regions never have one.
  @Nullable Chain<Call> calls;
  Chain.@Nullable Link<Guard> place;

  /** The number of calls, for those outside the lock. Kept for entries only. */
  volatile int count;

  @SuppressWarnings("unchecked") // The test is given no other argument.
  <T> Guard(Predicate<? super T> test, T argument, Object owner) {
    this.test = (Predicate<Object>) test;
    this.argument = argument;
    this.owner = owner;
  }

  boolean isTrue() {
    return test.test(argument);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean hasTestOf(Guard other) {
    return test == other.test && argument == other.argument;
  }

  int size() {
    return calls == null ? 0 : calls.size();
  }

  /** Only while a call waits. */
  Call oldest() {
    return requireNonNull(requireNonNull(calls).peek());
  }

  String describe() {
    Chain<Call> seen = calls;
    return seen == null
        ? "count=0"
        : "count=" + seen.size() + seen.describe("waiting", Call::label);
  }
}
