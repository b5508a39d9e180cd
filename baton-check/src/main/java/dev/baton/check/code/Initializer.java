package dev.baton.check.code;

import java.util.List;

/**
 * A class that each run initialises afresh.
 *
 * @param hasCode whether it has a static initialiser of its own
 * @param before the numbers of the initialisers of its supertypes, which must run first
 */
public record Initializer(String className, boolean hasCode, List<Integer> before) {}
