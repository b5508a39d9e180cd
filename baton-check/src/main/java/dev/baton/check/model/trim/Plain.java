package dev.baton.check.model.trim;

/** Marks a simpler subclass of one of the JDK's pools, whose inherited methods must not be used. */
public interface Plain {}
