package dev.baton.net.grpc;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.baton.channel.Channel;
import dev.baton.net.link.Address;
import dev.baton.net.link.Answer;
import dev.baton.net.link.Host;
import dev.baton.net.link.Outlet;
import dev.baton.net.link.Posting;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Transport;
import dev.baton.net.wire.Hello;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.Status;
import java.io.IOException;
import java.net.InetAddress;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A node's gRPC server, and the links that it has opened to others. */
public final class GrpcTransport implements Transport {
  /** Ends the links of a node that closes. Compared by identity. */
  static final Status CLOSED = Status.ABORTED.withDescription("the node was closed");

  /** How long last words may take to leave. */
  private static final long GRACE = SECONDS.toNanos(5);

  private final Settings settings;
  private final Host host;
  private final Connections connections;
  private final Acceptor acceptor;
  private final Server server;
  private final Address reachedAt;

  /** A first call can be served a moment before this is known. */
  private final CompletableFuture<String> address = new CompletableFuture<>();

  private final SecureRandom random = new SecureRandom();
  private final Map<String, Caller> callers = new ConcurrentHashMap<>();

  // Guarded by this.
  private final Map<LinkEnd, Thread> keepers = new HashMap<>();
  private boolean draining;

  public GrpcTransport(Settings settings, Host host) throws IOException {
    this.settings = settings;
    this.host = host;
    Security security = new Security(settings.tls());
    Admissions admissions = new Admissions(settings.maxConnections());
    reachedAt = reachedAt(settings);
    connections = new Connections(settings, security);
    acceptor = new Acceptor(settings, host, admissions);
    server =
        security
            .serverAt(settings.listen())
            .directExecutor()
            .addService(
                ServerServiceDefinition.builder(Wire.SERVICE)
                    .addMethod(Wire.ATTACH, acceptor)
                    .build())
            .addTransportFilter(admissions)
            .maxInboundMessageSize(Wire.maxFrameBytes(settings))
            // Above the limit on links, which can say why: gRPC makes a client wait in silence.
            .maxConcurrentCallsPerConnection(settings.maxLinks() + 1_024)
            .handshakeTimeout(Math.max(settings.deadlineNanos(), 4 * GRACE), NANOSECONDS)
            .maxConnectionIdle(Math.max(settings.deadlineNanos(), GRACE), NANOSECONDS)
            .keepAliveTime(Wire.keepAliveNanos(settings), NANOSECONDS)
            .keepAliveTimeout(Wire.pingTimeoutNanos(settings), NANOSECONDS)
            .permitKeepAliveTime(1, SECONDS)
            .permitKeepAliveWithoutCalls(true)
            .build();
  }

  @Override
  public void listen() throws IOException {
    try {
      server.start();
    } catch (IOException refused) {
      Throwable reason = refused.getCause() == null ? refused : refused.getCause();
      throw new IOException(
          "cannot listen at " + settings.listen() + ": " + reason.getMessage(), refused);
    }
    int port = reachedAt.port() == 0 ? server.getPort() : reachedAt.port();
    address.complete(new Address(reachedAt.host(), port).toString());
  }

  private static Address reachedAt(Settings settings) throws IOException {
    Address advertised = settings.advertised();
    if (advertised != null) {
      return advertised;
    }
    String listening = settings.listen().host();
    boolean everywhere =
        settings.tls() != null && InetAddress.getByName(listening).isAnyLocalAddress();
    return new Address(everywhere ? InetAddress.getLocalHost().getHostName() : listening, 0);
  }

  @Override
  public String address() {
    return address.join();
  }

  @Override
  public String freshName() {
    return "#" + HexFormat.of().formatHex(randomId());
  }

  @Override
  public Channel<Object> newQueue(String name) {
    return Channel.bounded(name, settings.bufferMessages());
  }

  @Override
  public Runnable carry(String peer, String port, Outlet outlet) {
    PortSender sender = new PortSender(settings, outlet, peer + "/" + port);
    sender.start();
    dial(sender, peer, port);
    return () -> sender.end(CLOSED);
  }

  @Override
  public Answer call(String peer, String operation, byte[] argument, @Nullable Duration timeout)
      throws InterruptedException {
    return caller(peer).call(operation, argument, timeout);
  }

  @Override
  public void post(String peer, Posting posting) {
    Caller caller = caller(peer);
    if (!caller.post(posting)) {
      posting.served(Answer.of(Answer.Outcome.LOST, "the link has ended"));
      host.report("the link for calls to " + peer + " has ended", List.of(posting));
    }
  }

  private Caller caller(String peer) {
    Caller known = callers.get(peer);
    if (known != null && !known.hasEnded()) {
      return known;
    }
    synchronized (this) {
      Caller caller = callers.get(peer);
      if (caller == null || caller.hasEnded()) {
        caller = new Caller(settings, host, peer);
        callers.put(peer, caller);
        dial(caller, peer, "");
      }
      return caller;
    }
  }

  private synchronized void dial(LinkEnd link, String peer, String port) {
    if (draining) {
      link.end(CLOSED);
    }
    Hello.Builder hello = Wire.hello(settings).setLink(Wire.wrap(randomId())).setPort(port);
    Dialer dialer = new Dialer(link, connections, peer, hello);
    keepers.put(link, Threads.start("keeper of a link to " + peer, () -> keep(dialer, peer, link)));
  }

  private void keep(Dialer dialer, String peer, LinkEnd link) {
    try {
      dialer.run();
    } finally {
      synchronized (this) {
        callers.remove(peer, link);
        keepers.remove(link);
      }
    }
  }

  @Override
  public Child launch(List<Class<?>> types, Supplier<Child> inThisJvm)
      throws IOException, InterruptedException {
    return ChildJvm.launch(settings.onAnyPort(), types);
  }

  @Override
  public void warn(String failure) {
    System.getLogger("dev.baton.net").log(System.Logger.Level.WARNING, failure);
  }

  @Override
  public void drain() {
    Map<LinkEnd, Thread> open;
    synchronized (this) {
      draining = true;
      open = new HashMap<>(keepers);
    }
    callers.values().forEach(Caller::leave);
    Threads.join(open.values(), settings.deadlineNanos());
    open.keySet().forEach(link -> link.end(CLOSED));
    Threads.join(open.values(), GRACE);
  }

  @Override
  public void close() {
    Threads.join(acceptor.close(), GRACE);
    server.shutdown();
    try {
      server.awaitTermination(GRACE, NANOSECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    } finally {
      server.shutdownNow();
    }
  }

  private byte[] randomId() {
    byte[] id = new byte[Wire.LINK_ID_BYTES];
    random.nextBytes(id);
    return id;
  }
}
