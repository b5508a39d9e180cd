package dev.baton.resource;

import org.jspecify.annotations.Nullable;

/**
 * The body of an operation threw an exception. Callers get this one type wherever and however the
 * operation is served. An {@link Error} in this JVM, such as a failed assertion, is not wrapped.
 */
public class OperationFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message which operation failed, and how
   * @param cause what the body threw, or null if that stayed in another JVM
   */
  public OperationFailedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
