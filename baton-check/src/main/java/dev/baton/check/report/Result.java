package dev.baton.check.report;

/** The checker's answer. */
public enum Result {
  /** Every reachable state was visited, and none of the faults below can occur. */
  VERIFIED,
  /** An {@code assert}, an invariant or a critical mark failed. */
  ASSERTION,
  /** A thread died of a throwable other than an assertion's. */
  EXCEPTION,
  /** A non-daemon thread waits, and nothing but a spurious wake-up can happen. */
  DEADLOCK,
  /** Two unordered accesses touch one plain variable, and one of them writes. */
  RACE,
  /** A run goes on for ever without progress. */
  LIVELOCK,
  /** A fair run leaves a request open for ever while others are granted, or a leads-to fails. */
  STARVATION,
  /** Requests are not granted in the order that was asked for. */
  OVERTAKING,
  /** A limit was reached, or the program did something that cannot be checked. */
  INCOMPLETE
}
