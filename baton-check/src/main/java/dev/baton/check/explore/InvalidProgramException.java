package dev.baton.check.explore;

/** The program cannot be started: its class or its main method is missing. */
public final class InvalidProgramException extends RuntimeException {
  private static final long serialVersionUID = 1;

  InvalidProgramException(String message) {
    super(message);
  }
}
