package dev.baton.check.vm;

/** The 128-bit hash by which two states are taken to be the same. */
public record Fingerprint(long high, long low) {}
