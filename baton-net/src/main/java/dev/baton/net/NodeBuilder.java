package dev.baton.net;

import static java.util.Objects.requireNonNull;

import dev.baton.net.link.Address;
import dev.baton.net.link.Settings;
import dev.baton.resource.Resource;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Describes a {@link Node}. A value out of range throws {@link IllegalArgumentException} at once.
 * One builder may start several nodes.
 */
public final class NodeBuilder {
  private static final int MIB = 1 << 20;

  private final Map<String, ResourceType> types = new LinkedHashMap<>();
  private @Nullable Consumer<? super LinkException> listener;
  private Address listen = new Address("127.0.0.1", 0);
  private @Nullable Address advertised;
  private Settings.@Nullable Tls tls;
  private int maxMessageBytes = 4 * MIB;
  private int bufferMessages = Settings.DEFAULT_BUFFER_MESSAGES;
  private int windowBytes = MIB;
  private int maxConnections = 256;
  private int maxLinks = 1_024;
  private int maxCalls = 65_536;
  private int maxExports = 65_536;
  private Duration peerDeadline = Duration.ofSeconds(30);

  NodeBuilder() {}

  /**
   * Where to listen. Anything but a loopback address needs {@link #tls}.
   *
   * @param address {@code host:port}, where port 0 takes a free one; {@code 127.0.0.1:0} by default
   * @return this builder
   */
  public NodeBuilder listen(String address) {
    listen = Address.parse(address);
    return this;
  }

  /**
   * The address that this node gives as its own, also in the ports and capabilities that it sends.
   * By default it is where the node listens, with this machine's name in place of a wildcard.
   *
   * @param address {@code host:port} as peers reach it, where port 0 is the port that it listens on
   * @return this builder
   */
  public NodeBuilder advertise(String address) {
    advertised = Address.parse(address);
    return this;
  }

  /**
   * Uses TLS on every connection, in and out, and requires a trusted certificate of every peer.
   * Such a peer may use all that the node offers. The files are PEM.
   *
   * @param certificate this node's certificate chain, good for both a server and a client
   * @param key its private key, in PKCS #8 and not encrypted
   * @param trusted the certificates of the authorities that vouch for peers
   * @return this builder
   */
  public NodeBuilder tls(Path certificate, Path key, Path trusted) {
    tls =
        new Settings.Tls(
            requireNonNull(certificate, "certificate"),
            requireNonNull(key, "key"),
            requireNonNull(trusted, "trusted"));
    return this;
  }

  /**
   * Lets other nodes create resources of a class. No other class can be created.
   *
   * @param type a {@link Remotable} resource
   * @return this builder
   */
  public NodeBuilder register(Class<? extends Resource> type) {
    types.put(type.getName(), new ResourceType(type));
    return this;
  }

  /**
   * Who is told when a link ends with messages unconfirmed, when a send to a capability is refused,
   * and when a link to this node is lost or brings something undecodable. By default these are
   * logged as warnings to the {@link System.Logger} {@code dev.baton.net}.
   *
   * @param listener runs in a process of the node, perhaps in several at once
   * @return this builder
   */
  public NodeBuilder onFailure(Consumer<? super LinkException> listener) {
    this.listener = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * How long a link may be without a connection before its peer counts as lost. A connection that
   * has been silent for a third of this, and for ten seconds at least, is pinged, and counts as
   * broken if no answer comes in the other two thirds.
   *
   * @param deadline from 100 ms to a year; 30 s by default
   * @return this builder
   */
  public NodeBuilder peerDeadline(Duration deadline) {
    if (deadline.compareTo(Duration.ofMillis(100)) < 0 || deadline.toDays() > 365) {
      throw new IllegalArgumentException("peerDeadline is from 100 ms to a year, not " + deadline);
    }
    peerDeadline = deadline;
    return this;
  }

  /**
   * The longest encoded message, argument or result that the node sends or takes.
   *
   * @param bytes at most 1 GiB; 4 MiB by default
   * @return this builder
   */
  public NodeBuilder maxMessageBytes(int bytes) {
    maxMessageBytes = inRange("maxMessageBytes", bytes);
    return this;
  }

  /**
   * How many untransported messages a remote port holds, and how many sends to a remote capability
   * may be unserved, before a send waits. It is also the size of a port that the node makes.
   *
   * @param messages 1,024 by default
   * @return this builder
   */
  public NodeBuilder bufferMessages(int messages) {
    bufferMessages = inRange("bufferMessages", messages);
    return this;
  }

  /**
   * How much each link may bring to this node ahead of what has been heard. A message counts for
   * its length and about 70 bytes, and the last may go beyond the window.
   *
   * @param bytes 1 MiB by default
   * @return this builder
   */
  public NodeBuilder windowBytes(int bytes) {
    windowBytes = inRange("windowBytes", bytes);
    return this;
  }

  /**
   * How many connections may have links to this node. A peer node uses one.
   *
   * @param connections 256 by default
   * @return this builder
   */
  public NodeBuilder maxConnections(int connections) {
    maxConnections = inRange("maxConnections", connections);
    return this;
  }

  /**
   * How many links may lead to this node. A peer has one for each port that it feeds, and one for
   * all its invocations.
   *
   * @param links 1,024 by default
   * @return this builder
   */
  public NodeBuilder maxLinks(int links) {
    maxLinks = inRange("maxLinks", links);
    return this;
  }

  /**
   * How many calls and sends from other nodes may be pending or running here.
   *
   * @param invocations 65,536 by default
   * @return this builder
   */
  public NodeBuilder maxCalls(int invocations) {
    maxCalls = inRange("maxCalls", invocations);
    return this;
  }

  /**
   * How many open ports, live operations, resources and resource types of this node may have names.
   *
   * @param names 65,536 by default
   * @return this builder
   */
  public NodeBuilder maxExports(int names) {
    maxExports = inRange("maxExports", names);
    return this;
  }

  /**
   * Starts the node.
   *
   * @return a node that is listening
   * @throws IOException if it cannot listen there, may not without TLS, or cannot use the TLS files
   */
  public Node start() throws IOException {
    Settings settings =
        new Settings(
            listen,
            advertised,
            tls,
            maxMessageBytes,
            bufferMessages,
            windowBytes,
            maxConnections,
            maxLinks,
            maxCalls,
            maxExports,
            peerDeadline.toNanos());
    return new Node(settings, types(), listener);
  }

  List<ResourceType> types() {
    return new ArrayList<>(types.values());
  }

  private static int inRange(String name, int value) {
    if (value < 1 || value > 1 << 30) {
      throw new IllegalArgumentException(name + " is from 1 to 2^30, not " + value);
    }
    return value;
  }
}
