package dev.baton.net;

import dev.baton.channel.Channel;
import dev.baton.channel.ChannelClosedException;
import dev.baton.channel.ReceivePort;
import dev.baton.channel.ReceiveResult;
import dev.baton.channel.SendPort;
import dev.baton.channel.SendResult;
import dev.baton.net.json.Handles.Reference;
import dev.baton.net.link.Flush;
import dev.baton.net.link.Outlet;
import dev.baton.net.link.Texts;
import dev.baton.sync.Single;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The sending end of one link. The untransported queue is an ordinary bounded channel, so the rules
 * for waiting, closing and selecting are a local port's by construction.
 */
final class OutChannel<T> implements Outlet {
  /** What the queue is failed with to end the link without closing the port. */
  private static final class Disconnected extends RuntimeException {
    private static final long serialVersionUID = 1;

    Disconnected() {
      super("the port was disconnected, or its node was closed", null, false, false);
    }
  }

  /** How the link ended: with an exception if a message is unconfirmed. */
  private record Ending(@Nullable LinkException loss) {}

  /** The other node's limit on a message, or why there is no link. */
  private record Opening(int maxMessageBytes, @Nullable LinkException failure) {}

  private final Switchboard node;
  private final Reference target;
  private final Codec<T> codec;
  private final Channel<Object> queue;
  private final SendPort<T> port;
  private final Single<Opening> opening;
  private final Single<Ending> ending;

  private Runnable giveUp = () -> {};

  /** Lowered by {@link #awaitOpening}, before any sender has the port. */
  private int maxMessageBytes;

  /** Written by the transport process, and read after that has stopped. */
  private boolean wasOpened;

  OutChannel(Switchboard node, Reference target, Codec<T> codec) {
    String name = target.node() + "/" + target.name();
    this.node = node;
    this.target = target;
    this.codec = codec;
    this.queue = node.transport().newQueue(name);
    this.port = queue.adapt(this::encode);
    this.opening = new Single<>("opening of " + name);
    this.ending = new Single<>("end of " + name);
    this.maxMessageBytes = node.settings().maxMessageBytes();
  }

  SendPort<T> port() {
    return port;
  }

  private byte[] encode(T message) {
    byte[] bytes = codec.encode(message, node);
    if (bytes.length > maxMessageBytes) {
      throw new IllegalArgumentException(Texts.tooLong("a message", bytes.length, maxMessageBytes));
    }
    return bytes;
  }

  void start() {
    giveUp = node.transport().carry(target.node(), target.name(), this);
  }

  /** For the thread that started the link. */
  void awaitOpening() throws InterruptedException {
    Opening opened;
    try {
      opened = opening.get();
    } catch (InterruptedException interrupt) {
      giveUp.run();
      throw interrupt;
    }
    if (opened.failure() != null) {
      throw new LinkException(String.valueOf(opened.failure().getMessage()));
    }
    maxMessageBytes = Math.min(maxMessageBytes, opened.maxMessageBytes());
  }

  void disconnect() {
    queue.fail(new Disconnected());
  }

  void flush() throws InterruptedException {
    Flush mark = new Flush();
    try {
      queue.send(mark);
      if (mark.heard().get()) {
        return;
      }
    } catch (ChannelClosedException shut) {
      // The link's ending has the answer.
    } catch (InterruptedException interrupt) {
      mark.abandon();
      throw interrupt;
    }
    check(ending.get());
  }

  boolean tryFlush(Duration timeout) throws InterruptedException {
    long start = System.nanoTime();
    Flush mark = new Flush();
    try {
      SendResult queued = queue.trySend(mark, timeout);
      if (queued == SendResult.TIMED_OUT) {
        return false;
      }
      if (queued == SendResult.SENT) {
        Optional<Boolean> heard = mark.heard().tryGet(left(timeout, start));
        if (heard.isEmpty() || heard.get()) {
          return heard.isPresent();
        }
      }
    } finally {
      mark.abandon();
    }
    Optional<Ending> ended = ending.tryGet(left(timeout, start));
    ended.ifPresent(OutChannel::check);
    return ended.isPresent();
  }

  private static Duration left(Duration timeout, long start) {
    return timeout.isNegative() ? timeout : timeout.minusNanos(System.nanoTime() - start);
  }

  private static void check(Ending ended) {
    LinkException loss = ended.loss();
    if (loss != null) {
      throw new LinkException(String.valueOf(loss.getMessage())).collect(loss::unconfirmed);
    }
  }

  @Override
  public ReceivePort<Object> queue() {
    return queue;
  }

  @Override
  public void opened(int peerMaxMessageBytes) {
    wasOpened = true;
    opening.set(new Opening(peerMaxMessageBytes, null));
  }

  @Override
  public @Nullable Closing closing(@Nullable Throwable cause) {
    if (cause instanceof Disconnected) {
      return null;
    }
    return new Closing(cause == null ? null : Texts.shorten(PeerException.describe(cause)));
  }

  @Override
  public void finished() {
    node.forget(this, () -> ending.set(new Ending(null)));
  }

  @Override
  public void lost(String reason, List<Object> taken) {
    String link = "the link to port '" + Texts.printable(target.name()) + "' at " + target.node();
    LinkException loss =
        new LinkException(link + (wasOpened ? " has ended: " : " cannot be opened: ") + reason);
    List<Object> items = new ArrayList<>(taken);
    loss.collect(() -> stopAndDecode(loss, items));
    boolean harmless = loss.unconfirmed().isEmpty();
    if (!wasOpened) {
      opening.set(new Opening(0, loss));
    }
    node.forget(this, () -> ending.set(new Ending(harmless ? null : loss)));
    for (Object item : items) {
      if (item instanceof Flush mark) {
        mark.heard().set(false);
      }
    }
    if (!harmless) {
      node.report(loss);
    }
  }

  /** Fails the queue, adds what it holds to the items, and gives the messages among them. */
  private List<@Nullable Object> stopAndDecode(LinkException loss, List<Object> items) {
    queue.fail(loss);
    for (ReceiveResult<Object> next = queue.tryReceive();
        next.isReceived();
        next = queue.tryReceive()) {
      items.add(next.message());
    }
    List<@Nullable Object> messages = new ArrayList<>();
    for (Object item : items) {
      if (item instanceof byte[] bytes) {
        try {
          messages.add(codec.decode(bytes, node));
        } catch (RuntimeException | Error undecodable) {
          messages.add(bytes);
        }
      }
    }
    return messages;
  }
}
