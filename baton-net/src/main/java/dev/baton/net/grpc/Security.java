package dev.baton.net.grpc;

import dev.baton.net.link.Address;
import dev.baton.net.link.Settings;
import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.InsecureServerCredentials;
import io.grpc.ServerCredentials;
import io.grpc.TlsChannelCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The two ways in which nodes talk: in the clear on loopback, or TLS with both sides certified. */
final class Security {
  private final boolean tls;
  private final ServerCredentials server;
  private final ChannelCredentials client;

  Security(Settings.@Nullable Tls files) throws IOException {
    tls = files != null;
    if (files == null) {
      server = InsecureServerCredentials.create();
      client = InsecureChannelCredentials.create();
      return;
    }
    requireFile(files.certificate(), "certificate");
    requireFile(files.key(), "key");
    requireFile(files.trusted(), "trusted certificates");
    server =
        TlsServerCredentials.newBuilder()
            .keyManager(files.certificate().toFile(), files.key().toFile())
            .trustManager(files.trusted().toFile())
            .clientAuth(TlsServerCredentials.ClientAuth.REQUIRE)
            .build();
    client =
        TlsChannelCredentials.newBuilder()
            .keyManager(files.certificate().toFile(), files.key().toFile())
            .trustManager(files.trusted().toFile())
            .build();
  }

  NettyServerBuilder serverAt(Address listen) throws IOException {
    InetAddress host = InetAddress.getByName(listen.host());
    requireSafe(host);
    try {
      return NettyServerBuilder.forAddress(new InetSocketAddress(host, listen.port()), server);
    } catch (IllegalArgumentException unusable) {
      throw new IOException(
          "the TLS files cannot be used (they must be PEM, the key in PKCS #8): "
              + unusable.getMessage(),
          unusable);
    }
  }

  NettyChannelBuilder channelTo(Address peer) throws IOException {
    if (tls) {
      // By name, so that it is looked up again for each connection and matched to the certificate.
      return NettyChannelBuilder.forAddress(peer.host(), peer.port(), client);
    }
    InetAddress host = InetAddress.getByName(peer.host());
    requireSafe(host);
    return NettyChannelBuilder.forAddress(new InetSocketAddress(host, peer.port()), client);
  }

  /** Refuses to listen at, or connect to, anything but loopback in the clear. */
  void requireSafe(InetAddress host) throws IOException {
    if (!tls && !host.isLoopbackAddress()) {
      throw new IOException(
          host.getHostAddress()
              + " is not a loopback address: give the node TLS with client certificates");
    }
  }

  private static void requireFile(Path file, String role) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new IOException("cannot read the TLS " + role + " from " + file);
    }
  }
}
