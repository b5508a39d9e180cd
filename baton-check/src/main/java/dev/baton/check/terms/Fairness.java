package dev.baton.check.terms;

/**
 * Which endless runs count when livelock and starvation are looked for. No kind of fairness forces
 * a spurious wake-up.
 */
public enum Fairness {
  /** All of them, also those in which a thread is never scheduled. */
  NONE,
  /** Those in which no thread that stays able to move is passed over for ever. */
  WEAK,
  /** Those in which no thread that is able to move time and again is passed over for ever. */
  STRONG
}
