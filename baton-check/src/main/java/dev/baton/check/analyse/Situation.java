package dev.baton.check.analyse;

import java.util.Set;

/**
 * The label of a state.
 *
 * @param open the requests that were made and are not yet granted
 * @param triggered the names of the leads-to properties whose trigger holds
 * @param answered the names of the leads-to properties whose response holds
 */
public record Situation(Set<Request> open, Set<String> triggered, Set<String> answered) {
  /** A state of which the specification says nothing. */
  public static final Situation PLAIN = new Situation(Set.of(), Set.of(), Set.of());
}
