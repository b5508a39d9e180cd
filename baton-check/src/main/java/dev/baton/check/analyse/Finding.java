package dev.baton.check.analyse;

import org.jspecify.annotations.Nullable;

/**
 * A run that breaks a liveness property or the order of waiting.
 *
 * @param leadIn the edges from state 0 to the cycle, or to the end of a finite run
 * @param cycle the edges of one turn, which repeated for ever is fair; empty for a finite run
 * @param victim the request that is never granted or is overtaken; null for the other kinds
 * @param property the name of the leads-to property that fails; empty for the other kinds
 */
@SuppressWarnings("ArrayRecordComponent") // Runs can be long, and findings are never compared.
public record Finding(
    Kind kind, int[] leadIn, int[] cycle, @Nullable Request victim, String property) {
  /** What is wrong with the run. */
  public enum Kind {
    /** Threads go on moving, but nothing shared can change again. */
    SPINNING,
    /** The victim stays open, and no request for any resource is granted. */
    NO_PROGRESS,
    /** The program should terminate, and does not. */
    ENDLESS,
    /** The victim stays open while others are granted. */
    STARVATION,
    /** A trigger holds, and its response neither then nor later. */
    LEADS_TO,
    /** The last edge grants a request that should have waited for the victim. */
    OVERTAKING
  }

  int length() {
    return leadIn.length + cycle.length;
  }
}
