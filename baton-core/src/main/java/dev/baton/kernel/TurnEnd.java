package dev.baton.kernel;

/** How {@link HandoverLock#await} ended. */
public enum TurnEnd {
  /** The thread holds the lock. */
  GRANTED,
  /** A holder did the thread's errand. */
  SERVED,
  /** The thread gave up at the door, before any holder had seen its errand. */
  LEFT_DOOR,
  /** The thread gave up after a holder had taken its errand, which may have been done by now. */
  GAVE_UP
}
