package dev.baton.check.explore;

/** A schedule does not make its run again, since the program is not the one that it was made of. */
public final class StaleScheduleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StaleScheduleException(String message) {
    super(message);
  }
}
