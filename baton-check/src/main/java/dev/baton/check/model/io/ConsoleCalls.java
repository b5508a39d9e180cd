package dev.baton.check.model.io;

import org.jspecify.annotations.Nullable;

/** The methods of {@link IO} that print. */
public final class ConsoleCalls {
  private ConsoleCalls() {}

  public static void print(@Nullable Object value) {
    PrintStreamModel.console().print(value);
  }

  public static void println(@Nullable Object value) {
    PrintStreamModel.console().println(value);
  }

  public static void println() {
    PrintStreamModel.console().println();
  }
}
