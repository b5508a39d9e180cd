package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/** What a {@link Mailbox} answers in place of a message or a receipt once it is closed. */
public final class Closed {
  private final @Nullable Throwable cause;

  /** The cause is null unless the channel failed. */
  public Closed(@Nullable Throwable cause) {
    this.cause = cause;
  }

  /** Why the channel failed, or null. */
  public @Nullable Throwable cause() {
    return cause;
  }
}
