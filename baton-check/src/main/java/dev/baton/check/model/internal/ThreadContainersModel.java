package dev.baton.check.model.internal;

import org.jspecify.annotations.Nullable;

/** Stands in for the JDK's registry of thread containers. */
public final class ThreadContainersModel {
  private ThreadContainersModel() {}

  public static @Nullable Object registerContainer(ThreadContainerModel container) {
    return null;
  }

  public static void deregisterContainer(@Nullable Object key) {}
}
