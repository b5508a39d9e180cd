package dev.baton.check.vm;

import java.util.Arrays;

/**
 * What a fingerprint needs of one part of a state: an object, a thread's frames, or the static
 * fields. It is a hash of all that is in the part, but for which objects it refers to; those are
 * its links.
 */
final class Digest {
  private static final Digest[] NO_LINKS = {};

  /** An object of the program, a {@link Strand} or the {@link Constants}. */
  Object part;

  /** Whether the part may have changed since it was read. */
  boolean stale = true;

  long high;
  long low;
  Digest[] links = NO_LINKS;
  int linkCount;

  /** How many words went into the hash. */
  int words;

  /** A hash of the part's counts of modifications, or zero if it has none. */
  long modCounts;

  /** Whether the part remembers a collection's count of modifications. */
  boolean holdsModCount;

  /** The last walk that met the part, and the name that it gave. */
  long walk;

  long name;

  /** The last survey that met the part, and the name that it gave. */
  long survey;

  long surveyedName;

  /** In that survey: the one thread that reached the part, or {@link Census#SHARED}. */
  int owner;

  /** In that survey: whether a later region referred to the part. */
  boolean exported;

  /** The last step that wrote the part. */
  long step;

  Digest(Object part) {
    this.part = part;
  }

  void link(Digest other) {
    if (linkCount == links.length) {
      links = Arrays.copyOf(links, Math.max(4, 2 * linkCount));
    }
    links[linkCount++] = other;
  }
}
