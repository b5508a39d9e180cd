package dev.baton.net.link;

/** Why one end gives a link up. The message is shown at both ends. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  /** The kinds that the wire protocol tells apart. */
  public enum Kind {
    UNKNOWN_PORT,
    CLOSED_PORT,
    INVALID,
    LIMIT
  }

  private final Kind kind;
  private final String reason;

  public Refusal(Kind kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }

  public static Refusal invalid(String reason) {
    return new Refusal(Kind.INVALID, reason);
  }

  public static Refusal limit(String reason) {
    return new Refusal(Kind.LIMIT, reason);
  }

  public Kind kind() {
    return kind;
  }

  public String reason() {
    return reason;
  }
}
