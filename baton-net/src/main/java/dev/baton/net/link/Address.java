package dev.baton.net.link;

/** Where a node listens. The host is a name or a literal, without brackets. */
public record Address(String host, int port) {
  /**
   * Reads {@code host:port} or {@code [IPv6]:port}.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static Address parse(String text) {
    int colon = text.lastIndexOf(':');
    String host = text.substring(0, Math.max(colon, 0));
    String digits = text.substring(colon + 1);
    boolean bracketed = host.startsWith("[") && host.endsWith("]");
    if (bracketed) {
      host = host.substring(1, host.length() - 1);
    }
    if (!isHost(host, bracketed) || !isPort(digits)) {
      throw new IllegalArgumentException(
          "'" + Texts.shorten(text) + "' is no address: write host:port, as in 127.0.0.1:7000");
    }
    return new Address(host, Integer.parseInt(digits));
  }

  private static boolean isHost(String host, boolean bracketed) {
    for (int i = 0; i < host.length(); i++) {
      char next = host.charAt(i);
      if (!Character.isLetterOrDigit(next) && (bracketed ? ":.%" : ".-_").indexOf(next) < 0) {
        return false;
      }
    }
    return !host.isEmpty() && host.length() <= 255;
  }

  private static boolean isPort(String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
        return false;
      }
    }
    return !digits.isEmpty() && digits.length() <= 5 && Integer.parseInt(digits) <= 65_535;
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
