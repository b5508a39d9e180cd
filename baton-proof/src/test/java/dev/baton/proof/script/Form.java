package dev.baton.proof.script;

/** What a call does if it cannot happen at once. A script names it before the verb. */
public enum Form {
  /** Waits. It has no word. */
  PLAIN,
  /** Answers "no". */
  TRY,
  /** Waits, and may answer "no" at any time. */
  TIMED,
  /** Is refused, because it is made inside an atomic action, which may not wait. */
  BARRED
}
