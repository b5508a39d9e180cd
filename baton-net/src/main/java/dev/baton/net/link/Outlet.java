package dev.baton.net.link;

import dev.baton.channel.ReceivePort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sending end of one link: the thesis's out-channel, as its transport process sees it. */
public interface Outlet {
  /** The untransported queue. It holds messages, as {@code byte[]}, and {@link Flush} marks. */
  ReceivePort<Object> queue();

  /** The other node has accepted the link, and takes messages up to this length. */
  void opened(int peerMaxMessageBytes);

  /**
   * What the link ends with, now that its queue is shut and empty.
   *
   * @param cause what the queue was failed with, or null if it was closed
   * @return null if the other node's port is to stay open
   */
  @Nullable Closing closing(@Nullable Throwable cause);

  /** Everything was heard, and the link is over. */
  void finished();

  /**
   * The link is over before its time. The outlet takes what is left in the queue.
   *
   * @param unconfirmed the messages and marks that had been taken from the queue, oldest first
   */
  void lost(String reason, List<Object> unconfirmed);

  /** A close, or with a failure's text a fail. */
  record Closing(@Nullable String failure) {}
}
