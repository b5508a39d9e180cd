package dev.baton.net.link;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How a node was set up. {@code NodeBuilder} explains each value and checks it. */
public record Settings(
    Address listen,
    @Nullable Address advertised,
    @Nullable Tls tls,
    int maxMessageBytes,
    int bufferMessages,
    int windowBytes,
    int maxConnections,
    int maxLinks,
    int maxCalls,
    int maxExports,
    long deadlineNanos) {

  /** The buffer of a node that sets none. */
  public static final int DEFAULT_BUFFER_MESSAGES = 1_024;

  /** What an entry costs beyond its encoded size, so that a window also bounds empty ones. */
  public static final int ENTRY_OVERHEAD = 64;

  /** PEM files: this node's certificate chain and key, and the authorities that it trusts. */
  public record Tls(Path certificate, Path key, Path trusted) {}

  public Duration deadline() {
    return Duration.ofNanos(deadlineNanos);
  }

  /** The same settings for another node on this host. */
  public Settings onAnyPort() {
    return new Settings(
        new Address(listen.host(), 0),
        advertised == null ? null : new Address(advertised.host(), 0),
        tls,
        maxMessageBytes,
        bufferMessages,
        windowBytes,
        maxConnections,
        maxLinks,
        maxCalls,
        maxExports,
        deadlineNanos);
  }
}
