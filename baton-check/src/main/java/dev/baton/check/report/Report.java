package dev.baton.check.report;

import dev.baton.check.terms.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check found. Any text in it may come from the user's program.
 *
 * @param summary the verdict in a sentence or two
 * @param limitReached whether the answer is incomplete only because time or memory ran out, or the
 *     search was stopped
 * @param assumptions what else the answer rests on
 * @param outcomes the values given to {@code Spec.outcome}, sorted
 * @param schedule makes the trace again; present with every violation
 * @param diagram present if it was asked for and the program is small
 */
public record Report(
    Result result,
    String summary,
    boolean limitReached,
    long states,
    long transitions,
    List<String> assumptions,
    List<String> outcomes,
    Trace trace,
    @Nullable Schedule schedule,
    @Nullable Diagram diagram) {}
