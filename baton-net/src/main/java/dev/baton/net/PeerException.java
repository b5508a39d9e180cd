package dev.baton.net;

import dev.baton.net.link.Texts;

/**
 * Stands for something thrown on another node: by an operation, or as the cause that a port was
 * failed with. The message is the original's class name and message. The original is not rebuilt,
 * because a peer may not choose which classes this JVM instantiates.
 */
public final class PeerException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PeerException(String description) {
    super(description);
  }

  /** A throwable as another node is told of it. One that is passed on gains no second name. */
  static String describe(Throwable thrown) {
    return thrown instanceof PeerException ? Texts.reason(thrown) : thrown.toString();
  }
}
