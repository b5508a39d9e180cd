package dev.baton.cli;

import dev.baton.check.terms.Result;

/** What the command tells the shell. */
final class ExitCode {
  static final int OK = 0;
  static final int FAULT = 1;
  static final int USAGE = 2;
  static final int INCOMPLETE = 3;

  private ExitCode() {}

  static int of(Result result) {
    return switch (result) {
      case VERIFIED -> OK;
      case INCOMPLETE -> INCOMPLETE;
      default -> FAULT;
    };
  }
}
