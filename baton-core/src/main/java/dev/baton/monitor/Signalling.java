package dev.baton.monitor;

/**
 * Who has a {@link Monitor} next after a signal. In Ben-Ari's notation, E stands for the processes
 * that are entering, W for the waiters that were signalled and S for the signallers; the greater
 * goes first, and equals share one first-come, first-served queue.
 */
public enum Signalling {
  /**
   * E = W &lt; S. The signaller goes on, and the waiter queues behind those who are entering. They
   * may make its condition false again, so wait in a {@code while}. The thesis's rule, and Java's.
   */
  CONTINUE,

  /**
   * E &lt; S &lt; W. The waiter goes on at once, and the signaller follows before anyone enters.
   * The waiter finds what the signaller left, so {@code if} will do. Hoare's rule.
   */
  URGENT_WAIT,

  /** E = S &lt; W. The waiter goes on at once, and the signaller queues as if it were entering. */
  WAIT,

  /** E &lt; W &lt; S. The signaller goes on, and the waiter follows before anyone enters. */
  WAITERS_FIRST
}
