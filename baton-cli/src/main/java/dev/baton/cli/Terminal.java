package dev.baton.cli;

import dev.baton.check.render.Screen;
import picocli.CommandLine.Help.Ansi;

/** What bin/baton has found out about the standard streams, and passed on as properties. */
final class Terminal {
  private Terminal() {}

  static Screen standardOutput() {
    int columns = Integer.getInteger("baton.columns", 0);
    String noColour = System.getenv("NO_COLOR");
    boolean colour = isCapable("baton.stdout.terminal") && (noColour == null || noColour.isEmpty());
    return new Screen(columns > 0 ? columns : Screen.PLAIN.columns(), colour);
  }

  static Ansi helpColour() {
    return standardOutput().colour() ? Ansi.ON : Ansi.OFF;
  }

  /** Whether a line on standard error can be written over. */
  static boolean canRedrawErrors() {
    return isCapable("baton.stderr.terminal");
  }

  private static boolean isCapable(String property) {
    return Boolean.getBoolean(property) && !"dumb".equals(System.getenv("TERM"));
  }
}
