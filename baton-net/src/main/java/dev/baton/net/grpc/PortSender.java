package dev.baton.net.grpc;

import dev.baton.channel.ReceiveResult;
import dev.baton.net.link.Flush;
import dev.baton.net.link.Outlet;
import dev.baton.net.link.Protocol;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Texts;
import dev.baton.net.wire.Close;
import dev.baton.net.wire.Entry;
import io.grpc.Status;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of a link to a port. Its transport process moves messages from the untransported
 * queue to the protocol while there is credit, as many to a frame as are waiting.
 */
final class PortSender extends LinkEnd {
  /** A flush that is over when so many entries are confirmed. */
  private record Mark(long sent, Flush flush) {}

  private final Outlet outlet;
  private final Thread process;
  private final ArrayDeque<Mark> marks = new ArrayDeque<>();
  private boolean shut;

  /** A message that was taken from the queue and is too long to send. */
  private byte @Nullable [] oversized;

  PortSender(Settings settings, Outlet outlet, String name) {
    super(settings);
    this.outlet = outlet;
    this.process = Threads.unstarted("transport to " + name, this::transport);
  }

  void start() {
    process.start();
  }

  private void transport() {
    try {
      awaitRoom();
      outlet.opened(peerMaxMessageBytes());
      while (take(outlet.queue().receiveOrClosed())) {
        awaitRoom();
      }
    } catch (InterruptedException stopped) {
      // The link has ended, and its keeper takes over.
    }
  }

  private void awaitRoom() throws InterruptedException {
    lock.lock();
    try {
      while (!protocol.hasRoom()) {
        progress.await();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Takes an item and those that wait behind it. Answers whether more may come. */
  private boolean take(ReceiveResult<Object> first) {
    lock.lock();
    try {
      int batchCost = 0;
      ReceiveResult<Object> next = first;
      while (next.isReceived() && !shut) {
        batchCost += add(next.message());
        if (shut || batchCost >= Protocol.FRAME_COST / 2 || !protocol.hasRoom()) {
          break;
        }
        next = outlet.queue().tryReceive();
      }
      if (next.isClosed()) {
        shut(outlet.closing(next.failure()));
      }
      advance();
      pump();
      return !shut;
    } catch (Refusal refusal) {
      end(Wire.status(refusal));
      return false;
    } finally {
      lock.unlock();
    }
  }

  private int add(Object item) {
    if (item instanceof Flush flush) {
      marks.removeIf(mark -> mark.flush().isAbandoned());
      marks.addLast(new Mark(protocol.sent(), flush));
      return Settings.ENTRY_OVERHEAD;
    }
    byte[] message = (byte[]) item;
    if (message.length > peerMaxMessageBytes()) {
      oversized = message;
      shut = true;
      return 0;
    }
    Entry entry = Entry.newBuilder().setMessage(Wire.wrap(message)).build();
    protocol.send(entry);
    return Wire.cost(entry);
  }

  private void shut(Outlet.@Nullable Closing closing) {
    shut = true;
    if (closing != null) {
      Close.Builder close = Close.newBuilder();
      if (closing.failure() != null) {
        close.setFailure(closing.failure());
      }
      protocol.send(Entry.newBuilder().setClose(close).build());
    }
  }

  @Override
  void advance() throws Refusal {
    if (protocol.peek() != null) {
      throw Refusal.invalid("a port sends no entries back");
    }
    while (!marks.isEmpty() && marks.getFirst().sent() <= protocol.confirmed()) {
      marks.removeFirst().flush().heard().set(true);
    }
    if (shut && protocol.confirmed() == protocol.sent()) {
      if (oversized != null) {
        throw Refusal.limit(Texts.tooLong("a message", oversized.length, peerMaxMessageBytes()));
      }
      end(Status.OK);
    }
  }

  @Override
  void stop() {
    Threads.stop(process);
  }

  @Override
  void finish(Status status) {
    if (status.isOk()) {
      outlet.finished();
      return;
    }
    List<Object> unconfirmed = new ArrayList<>();
    lock.lock();
    try {
      for (Entry entry : protocol.unconfirmed()) {
        if (entry.hasMessage()) {
          unconfirmed.add(entry.getMessage().toByteArray());
        }
      }
      marks.forEach(mark -> unconfirmed.add(mark.flush()));
      if (oversized != null) {
        unconfirmed.add(oversized);
      }
    } finally {
      lock.unlock();
    }
    outlet.lost(Wire.describe(status), unconfirmed);
  }
}
