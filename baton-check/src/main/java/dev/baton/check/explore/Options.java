package dev.baton.check.explore;

import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.time.Duration;

/**
 * What a check assumes and asks.
 *
 * @param terminates whether an endless fair run is a fault
 * @param allowRaces whether racing variables become switch points instead of a result
 * @param reduce whether to leave out interleavings that cannot change the result
 * @param diagram whether the report should hold the state diagram, if it is small
 */
public record Options(
    Fairness fairness,
    Waiting waiting,
    boolean terminates,
    boolean allowRaces,
    boolean spuriousWakeups,
    boolean reduce,
    boolean diagram,
    Duration timeLimit) {
  public static final Options DEFAULT =
      new Options(
          Fairness.WEAK, Waiting.ANY, false, false, true, true, false, Duration.ofSeconds(90));

  public Options withTimeLimit(Duration limit) {
    return new Options(
        fairness, waiting, terminates, allowRaces, spuriousWakeups, reduce, diagram, limit);
  }
}
