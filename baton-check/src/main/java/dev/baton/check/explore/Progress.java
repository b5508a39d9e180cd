package dev.baton.check.explore;

/** Hears how a search is going, many times a second, on the thread that asked for it. */
@FunctionalInterface
public interface Progress {
  /** Returns whether to go on. A search that is stopped reports what it has covered. */
  boolean reached(long states, long transitions);
}
