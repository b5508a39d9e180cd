package dev.baton.check.report;

import org.jspecify.annotations.Nullable;

/**
 * A thread that cannot go on.
 *
 * @param thread an index into {@link Trace#threads}
 * @param call what it is doing, such as {@code Semaphore.acquire}
 * @param resource what it waits for, by the program's name for it, such as {@code forks[2]}
 * @param holder the thread that holds the resource or is the resource, or -1 if there is none
 */
public record Wait(
    int thread, @Nullable Location location, String call, String resource, int holder) {}
