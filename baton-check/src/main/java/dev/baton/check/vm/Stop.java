package dev.baton.check.vm;

/** Cuts a step short. Rewritten code cannot catch it. */
public final class Stop extends Error {
  private static final long serialVersionUID = 1;

  Stop() {
    super(null, null, false, false);
  }
}
