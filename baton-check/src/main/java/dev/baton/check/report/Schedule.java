package dev.baton.check.report;

import java.util.List;

/**
 * All that the engine needs to make one run again.
 *
 * @param settings what decides where steps begin and end, in the engine's own words
 * @param cycleStart the index of the turn from which the run repeats for ever, or -1
 */
public record Schedule(List<String> settings, List<Turn> turns, int cycleStart) {
  /**
   * One step.
   *
   * @param thread the slot of the thread that moves
   * @param choice which of its possible steps it takes
   */
  public record Turn(int thread, int choice) {}
}
