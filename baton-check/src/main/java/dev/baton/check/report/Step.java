package dev.baton.check.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one thread did on one line of the user's code.
 *
 * @param thread an index into {@link Trace#threads}
 * @param events what happened, in order: {@code reads turn: 1}, {@code forks[0].acquire()}
 * @param output what it printed
 * @param variables the program's shared variables afterwards, by name
 * @param waits the threads that cannot go on afterwards
 */
public record Step(
    int thread,
    @Nullable Location location,
    List<String> events,
    String output,
    Map<String, String> variables,
    List<Wait> waits) {}
