package dev.baton.net;

import dev.baton.net.grpc.GrpcTransport;
import dev.baton.net.link.Host;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Transport;
import java.io.IOException;

/** The one place that names the real transport. The checker loads another class in its stead. */
final class Transports {
  private Transports() {}

  static Transport create(Settings settings, Host host) throws IOException {
    return new GrpcTransport(settings, host);
  }

  /** The lock for one node's tables. */
  static Object tableLock() {
    return new Object();
  }
}
