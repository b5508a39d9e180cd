package dev.baton.net;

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
}
