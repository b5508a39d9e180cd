package dev.baton.check.analyse;

/** What is assumed of the scheduler. No kind of fairness forces a spurious wake-up. */
public enum Fairness {
  /** Any thread may be passed over for ever. */
  NONE,
  /** A thread that can move in every state from some point on does move. */
  WEAK,
  /** A thread that can move again and again does move. */
  STRONG
}
