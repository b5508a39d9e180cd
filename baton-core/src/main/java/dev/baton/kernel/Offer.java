package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/**
 * One clause of one run of a select: an offer to send, receive or accept.
 *
 * <p>The select takes the gates of all its offers, so what follows is one atomic step. It calls
 * {@link #tryNow} on each in turn until one succeeds; if none does, it calls {@link #enqueue} on
 * all. Then it frees the gates and waits. A partner, holding the offer's gate, stores what it hands
 * over in the offer and calls {@code waiter.decide(offer)}; if that fails, the offer is dead and
 * the partner goes on to the next. Afterwards the select calls {@link #withdraw} on all the others
 * and {@link #finish} on the winner.
 *
 * @param <R> what the clause yields
 */
public interface Offer<R extends @Nullable Object> {
  /** The gate that guards the construct's queues. Offers may share one. */
  Gate gate();

  /** With no gate held: a shortcut for {@link #tryNow}, which may fail for no reason. */
  default boolean tryWithoutGate() {
    return false;
  }

  /** With the gate held: makes the clause happen if it can. If this throws, nothing happened. */
  boolean tryNow();

  /** With the gate held: joins the construct's queue. Does not throw. */
  void enqueue(Waiter waiter);

  /** With the gate held, as the last thing before the select frees it. Does not throw. */
  default void beforeUnlock() {}

  /** With no gate held: leaves the queue, unless a partner has already dropped this offer. */
  void withdraw();

  /** With no gate held, once, if the clause happened: does the rest, such as an accept's body. */
  R finish() throws InterruptedException;

  /** The public construct, for dumps. */
  Object construct();
}
