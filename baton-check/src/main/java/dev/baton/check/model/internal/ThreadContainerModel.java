package dev.baton.check.model.internal;

/** Stands in for the JDK's record of which executor a thread belongs to, which only dumps read. */
public class ThreadContainerModel {
  protected ThreadContainerModel(boolean shared) {}
}
