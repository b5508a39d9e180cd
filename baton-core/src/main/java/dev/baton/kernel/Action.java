package dev.baton.kernel;

/** The kinds of code that may not wait. */
public enum Action {
  /** An action of an {@code Atomic}. */
  ATOMIC("an atomic action"),
  /** A body, a barrier or a function of a protected object. */
  PROTECTED("a protected action"),
  /** A body or a guard of a region. */
  REGION("a critical region"),
  /** What an accept uses to choose an invocation. */
  CHOICE("a such-that test or an ordering");

  /** Completes "cannot wait inside". */
  final String phrase;

  Action(String phrase) {
    this.phrase = phrase;
  }
}
