package dev.baton.check.analyse;

/**
 * A process's wish for a resource.
 *
 * @param thread the slot of the thread that asks
 * @param resource empty for the unnamed resource
 */
public record Request(int thread, String resource) {}
