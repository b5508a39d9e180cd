package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/**
 * For constructs whose gate, and not the {@link Waiter}, decides between success and giving up. A
 * thread whose wait ends early takes the gate and looks whether it was served after all.
 */
public final class Waiters {
  private Waiters() {}

  /** As {@link Waiter#await}, but an interrupt gives null too, and stays pending. */
  public static @Nullable Object await(Waiter waiter, long nanos) {
    try {
      return waiter.await(nanos);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  /** Ends a wait, unless its thread has given up. */
  public static void end(Waiter waiter, Object result) {
    if (waiter.decide(result)) {
      waiter.wake();
    }
  }

  /** Ends all the waits of a chain, in order, and empties it. */
  public static void endAll(Chain<Waiter> waiters, Object result) {
    for (Waiter waiter = waiters.poll(); waiter != null; waiter = waiters.poll()) {
      end(waiter, result);
    }
  }
}
