package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/**
 * One thread's wait for a {@link HandoverLock}, at its door or in a queue of its construct. As a
 * link it is its place at the door, which only the lock may use.
 */
public final class Turn extends Chain.Link<Turn> {
  final Thread thread = Thread.currentThread();
  final @Nullable Object errand;

  // Guarded by the lock's gate.
  Waiter waiter;
  boolean granted;

  Turn(Waiter waiter, @Nullable Object errand) {
    this.waiter = waiter;
    this.errand = errand;
  }

  /** What dumps call the waiting thread. */
  public String label() {
    return Labels.of(thread);
  }

  /** What was given to {@link HandoverLock#lockOrJoin}. */
  public @Nullable Object errand() {
    return errand;
  }
}
