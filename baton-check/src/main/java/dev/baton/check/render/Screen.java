package dev.baton.check.render;

/**
 * Where a text report is shown.
 *
 * @param columns how wide the trace should try to stay
 */
public record Screen(int columns, boolean colour) {
  /** A file, a pipe or a test's message. */
  public static final Screen PLAIN = new Screen(100, false);

  /** Select Graphic Rendition parameters. */
  enum Ink {
    NORMAL(""),
    BOLD("1"),
    FAINT("2"),
    GOOD("1;32"),
    BAD("1;31"),
    UNSURE("1;33"),
    VALUE("36");

    private final String code;

    Ink(String code) {
      this.code = code;
    }
  }

  /** Any text, the user's too, made harmless and coloured. */
  String paint(Ink ink, String text) {
    String inert = Words.inert(text);
    boolean plain = !colour || ink == Ink.NORMAL || text.isBlank();
    return plain ? inert : "\033[" + ink.code + "m" + inert + "\033[0m";
  }
}
