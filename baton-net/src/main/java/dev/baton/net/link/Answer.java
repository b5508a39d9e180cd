package dev.baton.net.link;

import static java.nio.charset.StandardCharsets.UTF_8;

/** How an invocation ended, with its encoded result or a text that explains. */
public final class Answer {
  /** The outcomes of {@code Reply} in link.proto, and one for a reply that never came. */
  public enum Outcome {
    RETURNED,
    THREW,
    TIMED_OUT,
    CANCELLED,
    GONE,
    REFUSED,
    LOST
  }

  private final Outcome outcome;
  private final byte[] data;

  public Answer(Outcome outcome, byte[] data) {
    this.outcome = outcome;
    this.data = data;
  }

  public static Answer of(Outcome outcome) {
    return new Answer(outcome, new byte[0]);
  }

  public static Answer of(Outcome outcome, String text) {
    return new Answer(outcome, Texts.shorten(text).getBytes(UTF_8));
  }

  public Outcome outcome() {
    return outcome;
  }

  public byte[] data() {
    return data;
  }

  public String text() {
    return new String(data, UTF_8);
  }
}
