package dev.baton.net.link;

import org.jspecify.annotations.Nullable;

/** The receiving end of links to one port: the thesis's in-channel. */
public interface Inlet {
  /**
   * Decodes a message and puts it in the port. If this throws, the message was not heard.
   *
   * @param beforeWaiting if given, runs when the port is full, before the wait for room
   */
  void hear(byte[] message, @Nullable Runnable beforeWaiting) throws Refusal, InterruptedException;

  /** Closes the port, or fails it if a failure is given. */
  void close(@Nullable String failure) throws Refusal;
}
