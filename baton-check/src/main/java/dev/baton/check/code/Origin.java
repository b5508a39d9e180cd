package dev.baton.check.code;

/** Where a rewritten class comes from, which decides how it is treated. */
public enum Origin {
  /** The user's own code: the only lines that a trace shows. */
  OWN,
  /** A third-party library. */
  LIBRARY,
  /** The JDK's unsynchronized classes, whose races are their callers' faults. */
  JDK,
  /** Baton and java.util.concurrent, whose races are meant: they become switch points. */
  TRUSTED,
  /** A model, which runs atomically between the switch points that it names. */
  MODEL;

  /** Whether classes from here are initialised once for all runs, instead of in each. */
  public boolean isPlatform() {
    return this != OWN && this != LIBRARY;
  }
}
