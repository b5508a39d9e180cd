package dev.baton.check.model.lang;

import java.io.PrintStream;
import java.io.PrintWriter;

/** The methods of {@link Throwable} that show its stack, which is no part of a state. */
public final class ThrowableCalls {
  private ThrowableCalls() {}

  public static StackTraceElement[] getStackTrace(Throwable throwable) {
    return new StackTraceElement[0];
  }

  public static void setStackTrace(Throwable throwable, StackTraceElement[] stack) {}

  public static void printStackTrace(Throwable throwable) {
    printStackTrace(throwable, System.err);
  }

  public static void printStackTrace(Throwable throwable, PrintStream stream) {
    stream.println(throwable);
  }

  public static void printStackTrace(Throwable throwable, PrintWriter writer) {
    writer.println(throwable);
  }
}
