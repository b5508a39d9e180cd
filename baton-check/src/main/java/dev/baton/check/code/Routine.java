package dev.baton.check.code;

import java.util.List;

/**
 * A method that can pause.
 *
 * @param className the name under which its class is loaded
 * @param index its number in its class's {@link Resumer}
 * @param primitives how many primitive values its frame holds
 * @param references how many references its frame holds
 * @param readsModCount whether its frame may hold a collection's count of modifications
 */
public record Routine(
    String className,
    int index,
    Origin origin,
    int primitives,
    int references,
    boolean readsModCount,
    List<PauseSite> sites) {}
