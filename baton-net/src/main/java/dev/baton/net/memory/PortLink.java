package dev.baton.net.memory;

import dev.baton.channel.ReceiveResult;
import dev.baton.net.link.Flush;
import dev.baton.net.link.Inlet;
import dev.baton.net.link.Outlet;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The thesis's transport process: takes each message from the queue and has the port hear it. */
final class PortLink {
  /** What a link that is open leads to. */
  private record Route(MemoryTransport receiver, Inlet inlet) {}

  private final Network network = Network.INSTANCE;
  private final MemoryTransport node;
  private final String peer;
  private final String port;
  private final Outlet outlet;
  private final Thread process;
  private @Nullable Route route;
  private @Nullable String failure;

  /** Taken from the queue, and not yet heard. */
  private byte @Nullable [] held;

  PortLink(MemoryTransport node, String peer, String port, Outlet outlet) {
    this.node = node;
    this.peer = peer;
    this.port = port;
    this.outlet = outlet;
    this.process = Thread.ofVirtual().name("link to " + port).unstarted(this::run);
  }

  /**
   * Starts the process. If the other node is there, the current thread opens the link first: steps
   * of one thread add to the states, where those of a new one multiply them.
   */
  Thread start() {
    MemoryTransport receiver = network.findOpen(peer);
    if (receiver != null) {
      open(receiver);
    }
    synchronized (network) {
      tie();
      node.start(process);
    }
    return process;
  }

  private void open(MemoryTransport receiver) {
    try {
      route = new Route(receiver, receiver.host.port(port));
      outlet.opened(receiver.settings.maxMessageBytes());
    } catch (Refusal refusal) {
      failure = refusal.reason();
    }
  }

  private void tie() {
    if (route != null
        && !network.tie(
            new Network.Tie(node, route.receiver(), process, closing -> process.interrupt()))) {
      failure = MemoryTransport.CLOSED;
    }
  }

  private void run() {
    try {
      if (route == null && failure == null) {
        openLate();
      }
      if (route != null && failure == null) {
        carry(route.receiver(), route.inlet());
      }
    } catch (InterruptedException cut) {
      failure = MemoryTransport.CLOSED;
    } catch (Refusal refusal) {
      failure = refusal.reason();
    }
    if (failure == null) {
      outlet.finished();
    } else {
      outlet.lost(failure, held == null ? List.of() : List.<Object>of(held));
    }
  }

  private void openLate() throws InterruptedException {
    network.find(peer);
    MemoryTransport receiver = network.findOpen(peer);
    if (receiver == null) {
      failure = MemoryTransport.CLOSED;
    } else {
      open(receiver);
      tie();
    }
  }

  private void carry(MemoryTransport receiver, Inlet inlet) throws Refusal, InterruptedException {
    int limit = receiver.settings.maxMessageBytes();
    while (true) {
      ReceiveResult<Object> next = outlet.queue().receiveOrClosed();
      if (next.isClosed()) {
        Outlet.Closing closing = outlet.closing(next.failure());
        if (closing != null) {
          inlet.close(closing.failure());
        }
        return;
      } else if (next.message() instanceof Flush mark) {
        mark.heard().set(true);
      } else {
        byte[] message = (byte[]) next.message();
        held = message;
        if (message.length > limit) {
          throw Refusal.limit(Texts.tooLong("a message", message.length, limit));
        }
        hear(receiver, inlet, message.clone());
        held = null;
      }
    }
  }

  private void hear(MemoryTransport receiver, Inlet inlet, byte[] message)
      throws Refusal, InterruptedException {
    try {
      inlet.hear(message, null);
    } catch (Refusal refusal) {
      if (refusal.kind() != Refusal.Kind.CLOSED_PORT) {
        String link = "the link from " + node.address + " to port '" + port + "'";
        receiver.host.report(link + " has ended: " + refusal.reason(), List.of());
      }
      throw refusal;
    }
  }
}
