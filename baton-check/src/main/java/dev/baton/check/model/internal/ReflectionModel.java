package dev.baton.check.model.internal;

/** Stands in for the JDK's helper through which the field updaters learn who makes them. */
public final class ReflectionModel {
  private ReflectionModel() {}

  /** No access is checked, so any class will do that inherits no protected field. */
  public static Class<?> getCallerClass() {
    return Object.class;
  }
}
