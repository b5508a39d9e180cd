package dev.baton.net.link;

/** Texts that explain a failure to another node. */
public final class Texts {
  /** No character takes more than three bytes, so this keeps to the protocol's 4,096. */
  private static final int MAX_CHARS = 1_300;

  private Texts() {}

  /** The text, cut to what the protocol allows. */
  public static String shorten(String text) {
    return text.length() <= MAX_CHARS ? text : text.substring(0, MAX_CHARS) + "...";
  }

  /** The text with its control characters written out, so that a peer cannot drive a terminal. */
  public static String printable(String text) {
    StringBuilder printable = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (Character.isISOControl(next)) {
        printable.append(next < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(next));
      } else {
        printable.append(next);
      }
    }
    return printable.toString();
  }

  /** The message of a throwable whose class adds nothing. */
  public static String reason(Throwable thrown) {
    String message = thrown.getMessage();
    return shorten(message == null ? thrown.toString() : message);
  }

  /** Says that something is longer than a node takes. */
  public static String tooLong(String what, int bytes, int limit) {
    return what + " of " + bytes + " bytes is past the limit of " + limit + " (maxMessageBytes)";
  }
}
