package dev.baton.net;

import dev.baton.net.link.Address;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A TCP relay on loopback, between two nodes of a test, that misbehaves on request. */
final class Proxy implements Closeable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Connection> live = new CopyOnWriteArrayList<>();
  private final AtomicInteger accepted = new AtomicInteger();
  private final AtomicInteger writes = new AtomicInteger();
  private volatile int target;
  private volatile boolean down;

  Proxy() throws IOException {
    Thread.ofPlatform().daemon().start(this::accept);
  }

  String address() {
    return "127.0.0.1:" + listener.getLocalPort();
  }

  /** Relays new connections to a port of this machine. */
  Proxy to(int port) {
    target = port;
    return this;
  }

  Proxy to(Node node) {
    return to(Address.parse(node.address()).port());
  }

  /** How many connections were relayed. */
  int connections() {
    return accepted.get();
  }

  /** How many pieces of data were relayed, in either direction. */
  int writes() {
    return writes.get();
  }

  /** Resets every connection, losing what is on its way. */
  void cut() {
    live.forEach(Connection::reset);
  }

  /** While down, new connections are reset at once. */
  void setDown(boolean down) {
    this.down = down;
  }

  /** The present connections swallow what the client sends. */
  void dropRequests() {
    live.forEach(connection -> connection.dropsRequests = true);
  }

  /** The present connections swallow what the server sends. */
  void dropResponses() {
    live.forEach(connection -> connection.dropsResponses = true);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }

  private void accept() {
    while (!listener.isClosed()) {
      Socket client = null;
      try {
        client = listener.accept();
        if (down) {
          reset(client);
        } else {
          new Connection(client, new Socket(InetAddress.getLoopbackAddress(), target)).start();
        }
      } catch (IOException refused) {
        reset(client);
      }
    }
  }

  private static void reset(Socket socket) {
    try (socket) {
      if (socket != null) {
        socket.setSoLinger(true, 0);
      }
    } catch (IOException closed) {
      // That was the aim.
    }
  }

  private final class Connection {
    final Socket client;
    final Socket server;
    volatile boolean dropsRequests;
    volatile boolean dropsResponses;

    Connection(Socket client, Socket server) {
      this.client = client;
      this.server = server;
    }

    void start() {
      live.add(this);
      accepted.incrementAndGet();
      Thread.ofPlatform().daemon().start(() -> relay(client, server));
      Thread.ofPlatform().daemon().start(() -> relay(server, client));
    }

    void relay(Socket from, Socket to) {
      byte[] buffer = new byte[16_384];
      try {
        to.setTcpNoDelay(true);
        for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
          if (!(from == client ? dropsRequests : dropsResponses)) {
            to.getOutputStream().write(buffer, 0, length);
            writes.incrementAndGet();
          }
        }
        if (!(from == client ? dropsRequests : dropsResponses)) {
          to.shutdownOutput();
        }
      } catch (IOException broken) {
        reset();
      }
    }

    void reset() {
      live.remove(this);
      Proxy.reset(client);
      Proxy.reset(server);
    }
  }
}
