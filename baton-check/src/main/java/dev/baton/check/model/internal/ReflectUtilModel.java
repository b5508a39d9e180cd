package dev.baton.check.model.internal;

import org.jspecify.annotations.Nullable;

/** Stands in for the JDK's test of access to a member. */
public final class ReflectUtilModel {
  private ReflectUtilModel() {}

  public static void ensureMemberAccess(
      Class<?> caller, Class<?> owner, @Nullable Object target, int modifiers) {}
}
