package dev.baton.resource;

import org.jspecify.annotations.Nullable;

/** The resource of an operation has been destroyed. */
public class DestroyedException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message which operation or resource
   * @param cause the failure of a process that destroyed the resource, or null
   */
  public DestroyedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
