package dev.baton.check.report;

import java.util.List;

/**
 * A run of the program, in the user's own lines.
 *
 * @param threads a distinct name for each thread of the run
 * @param cycleStart the index of the step from which the run repeats for ever, or -1
 * @param waits the threads that cannot go on at the end: for a deadlock, who waits for what
 * @param stack where the fault happened, innermost call first; empty if it has no one place
 */
public record Trace(
    List<String> threads,
    List<Step> steps,
    int cycleStart,
    List<Wait> waits,
    List<Location> stack) {
  /** The trace of a report that has no run to show. */
  public static final Trace NONE = new Trace(List.of(), List.of(), -1, List.of(), List.of());
}
