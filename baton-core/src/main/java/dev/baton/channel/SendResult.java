package dev.baton.channel;

/** How an attempt to send ended. In every case but {@link #SENT}, nothing was sent. */
public enum SendResult {
  /** The channel took the message. */
  SENT,
  /** A send that never waits found no room and no receiver. */
  FULL,
  /** A timed send found no room and no receiver in time. */
  TIMED_OUT,
  /** The channel is closed or has failed. */
  CLOSED;

  /**
   * Whether the channel took the message.
   *
   * @return whether this is {@link #SENT}
   */
  public boolean isSent() {
    return this == SENT;
  }
}
