package dev.baton.net.memory;

import dev.baton.channel.Channel;
import dev.baton.channel.ReceiveResult;
import dev.baton.net.link.Answer;
import dev.baton.net.link.Flush;
import dev.baton.net.link.Posting;

/** Carries one node's one-way invocations of another, in order. */
final class PostingLink implements Runnable {
  private final MemoryTransport node;
  private final String peer;
  private final Channel<Object> queue;

  PostingLink(MemoryTransport node, String peer) {
    this.node = node;
    this.peer = peer;
    this.queue = Channel.unbounded("sends to " + peer);
  }

  /** Never after {@link #close}. */
  void post(Posting posting) {
    queue.trySend(posting);
  }

  /** Waits until what was posted is queued at its operations. */
  void flush() throws InterruptedException {
    Flush mark = new Flush();
    if (queue.trySend(mark).isSent()) {
      mark.heard().get();
    }
  }

  void close() {
    queue.close();
  }

  @Override
  public void run() {
    try {
      for (ReceiveResult<Object> next = queue.receiveOrClosed();
          next.isReceived();
          next = queue.receiveOrClosed()) {
        if (next.message() instanceof Flush mark) {
          mark.heard().set(true);
        } else {
          deliver((Posting) next.message());
        }
      }
    } catch (InterruptedException unexpected) {
      throw new AssertionError(unexpected);
    }
  }

  private void deliver(Posting posting) throws InterruptedException {
    MemoryTransport callee = Network.INSTANCE.find(peer);
    boolean closed;
    synchronized (Network.INSTANCE) {
      closed = callee.closed;
    }
    Answer refusal = callee.refusal(posting.argument());
    if (closed) {
      node.lose(peer, posting);
    } else if (refusal != null) {
      posting.served(refusal);
    } else {
      callee.host.post(posting.operation(), posting.argument(), posting::served);
    }
  }
}
