package dev.baton.check.vm;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of the canonical walk, and its hash. The first region is what the static fields and the
 * Thread objects reach. Each thread then has one: its frames, and what they are the first to reach.
 */
final class Region {
  /** The thread's frames, whose digest may be left over from an earlier state. */
  @Nullable Digest stack;

  /** Null for the first region, and for an empty slot. */
  @Nullable Strand strand;

  long high;
  long low;
  long modCounts;
  boolean holdsModCount;
  long words;

  /** In a survey: how many of its objects later regions refer to. */
  int exports;

  /** The last step that wrote one of its objects. */
  long step;

  /** The last walk that took it over from the survey as it was. */
  long reuse;
}
