package dev.baton.check.explore;

/** The search cannot go on soundly. The message is a clause about the program. */
final class UncheckableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UncheckableException(String clause) {
    super(clause);
  }
}
