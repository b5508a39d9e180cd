package dev.baton.check.terms;

/** What a check can find. Faults of safety, up to {@link #RACE}, are found before the others. */
public enum Result {
  /** No run of the program shows any of the other results. */
  VERIFIED,
  /** An {@code AssertionError} can be thrown, or an invariant or a critical mark can fail. */
  ASSERTION,
  /** Any other throwable can end a thread. */
  EXCEPTION,
  /** A thread that is no daemon can be left waiting for good. */
  DEADLOCK,
  /** Two threads can use a plain variable with nothing to order them, and one of them writes. */
  RACE,
  /** Threads can keep moving for ever and achieve nothing. */
  LIVELOCK,
  /** One request can wait for ever while others are served, or a leads-to property can fail. */
  STARVATION,
  /** A request can be passed more often than the chosen {@link Waiting} allows. */
  OVERTAKING,
  /** Not all runs were tried, so nothing is proved. */
  INCOMPLETE
}
