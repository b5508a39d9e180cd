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
final class PortLink implements Runnable {
  private final MemoryTransport node;
  private final String peer;
  private final String port;
  private final Outlet outlet;
  private Network.@Nullable Tie tie;

  /** Taken from the queue, and not yet heard. */
  private byte @Nullable [] held;

  PortLink(MemoryTransport node, String peer, String port, Outlet outlet) {
    this.node = node;
    this.peer = peer;
    this.port = port;
    this.outlet = outlet;
  }

  @Override
  public void run() {
    String failure = null;
    try {
      MemoryTransport receiver = Network.INSTANCE.find(peer);
      Thread process = Thread.currentThread();
      tie = new Network.Tie(node, receiver, closing -> process.interrupt());
      if (Network.INSTANCE.tie(tie)) {
        carry(receiver);
      } else {
        failure = MemoryTransport.CLOSED;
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
    node.retire(tie);
  }

  private void carry(MemoryTransport receiver) throws Refusal, InterruptedException {
    Inlet inlet = receiver.host.port(port);
    int limit = receiver.settings.maxMessageBytes();
    outlet.opened(limit);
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
