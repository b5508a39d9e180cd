package dev.baton.channel;

import org.jspecify.annotations.Nullable;

/**
 * A send on a closed channel, or a receive on one that is closed and drained. The call had no
 * effect. If the channel failed, {@link #getCause} is what was given to {@link SendPort#fail}.
 */
public class ChannelClosedException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /**
   * Makes the exception.
   *
   * @param message which channel is closed
   * @param cause why it failed, or null if it was closed in the ordinary way
   */
  public ChannelClosedException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
