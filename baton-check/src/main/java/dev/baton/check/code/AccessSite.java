package dev.baton.check.code;

import dev.baton.check.report.Location;
import org.jspecify.annotations.Nullable;

/**
 * An instruction that reads or writes memory.
 *
 * @param ordinal its number among the accesses of its class
 * @param field null if the variable is known only when the instruction runs
 * @param written for a call into the real JDK, a bit for each object handed over that it may change
 */
public record AccessSite(
    Location location,
    int ordinal,
    Origin origin,
    @Nullable FieldInfo field,
    Strength strength,
    int written) {
  /** How an access is ordered with those of other threads. */
  public enum Strength {
    PLAIN,
    /** Opaque, acquire or release: taken as volatile. */
    WEAK,
    VOLATILE
  }
}
