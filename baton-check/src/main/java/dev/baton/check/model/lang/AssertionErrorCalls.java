package dev.baton.check.model.lang;

import org.jspecify.annotations.Nullable;

/** The constructor of {@link AssertionError} that calls the program back. */
public final class AssertionErrorCalls {
  private AssertionErrorCalls() {}

  public static AssertionError create(@Nullable Object detail) {
    String message = String.valueOf(detail);
    return detail instanceof Throwable cause
        ? new AssertionError(message, cause)
        : new AssertionError(message);
  }
}
