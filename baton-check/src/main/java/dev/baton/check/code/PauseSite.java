package dev.baton.check.code;

import dev.baton.check.report.Location;
import java.util.Map;

/** A place where a method can pause, and the part of its frame that can matter afterwards. */
public final class PauseSite {
  public final Location location;
  public final int[] livePrimitives;
  public final int[] liveReferences;

  /** Whether the frame may hold a reading of its thread's own clock. */
  public final boolean holdsDeadline;

  /** The references in the frame that the user's source has a name for. */
  public final Map<String, Integer> names;

  public PauseSite(
      Location location,
      int[] livePrimitives,
      int[] liveReferences,
      boolean holdsDeadline,
      Map<String, Integer> names) {
    this.location = location;
    this.livePrimitives = livePrimitives;
    this.liveReferences = liveReferences;
    this.holdsDeadline = holdsDeadline;
    this.names = names;
  }
}
