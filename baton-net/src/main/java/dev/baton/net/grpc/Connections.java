package dev.baton.net.grpc;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.baton.net.link.Address;
import dev.baton.net.link.Settings;
import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** One gRPC channel for each peer, kept for as long as a link uses it. */
final class Connections {
  private record Shared(ManagedChannel channel, int links) {}

  private final Settings settings;
  private final Security security;
  private final Map<Address, Shared> open = new HashMap<>();

  Connections(Settings settings, Security security) {
    this.settings = settings;
    this.security = security;
  }

  ManagedChannel acquire(Address peer) throws IOException {
    // Outside the lock, since it may look a name up.
    NettyChannelBuilder builder = security.channelTo(peer);
    synchronized (this) {
      Shared known = open.get(peer);
      Shared shared =
          known == null
              ? new Shared(build(builder), 1)
              : new Shared(known.channel(), known.links() + 1);
      open.put(peer, shared);
      return shared.channel();
    }
  }

  synchronized void release(Address peer) {
    Shared shared = open.remove(peer);
    if (shared != null && shared.links() > 1) {
      open.put(peer, new Shared(shared.channel(), shared.links() - 1));
    } else if (shared != null) {
      shared.channel().shutdownNow();
    }
  }

  private ManagedChannel build(NettyChannelBuilder builder) {
    return builder
        .directExecutor()
        .disableRetry()
        .disableServiceConfigLookUp()
        .maxInboundMessageSize(Wire.maxFrameBytes(settings))
        .keepAliveTime(Wire.keepAliveNanos(settings), NANOSECONDS)
        .keepAliveTimeout(Wire.pingTimeoutNanos(settings), NANOSECONDS)
        .build();
  }
}
