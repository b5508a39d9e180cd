package dev.baton.cli;

import java.time.Duration;

/** Turns Ctrl-C and SIGTERM into a request to stop, and holds the JVM until that is answered. */
final class Interruption {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static volatile boolean answerable;
  private static volatile boolean requested;

  private Interruption() {}

  /** Called once, by the thread that will call {@link #exit}. */
  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interruption::hold));
  }

  /** From now on the command looks at {@link #isRequested}. Before, a signal just ends the JVM. */
  static void willAnswer() {
    answerable = true;
  }

  static void willNotAnswer() {
    answerable = false;
  }

  static boolean isRequested() {
    return requested;
  }

  /** Ends the JVM with a status, also if a signal has begun to end it with another. */
  static void exit(int status) {
    if (requested) {
      Runtime.getRuntime().halt(status);
    }
    answerable = false;
    System.exit(status);
  }

  private static void hold() {
    if (answerable) {
      requested = true;
      try {
        Thread.sleep(PATIENCE);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
