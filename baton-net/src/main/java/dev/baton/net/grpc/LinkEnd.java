package dev.baton.net.grpc;

import dev.baton.net.link.Protocol;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.wire.Entry;
import dev.baton.net.wire.Frame;
import dev.baton.net.wire.Hello;
import io.grpc.Status;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Joins a {@link Protocol} to whichever stream its link has at the moment.
 *
 * <p>One lock guards the protocol and all writes to the stream. gRPC's callbacks take it on Netty's
 * threads, so nothing that holds it may wait or run the program's code. Frames are always read, and
 * the window bounds what they bring. Each link has a keeper process, which sees to its streams, and
 * which calls {@link #stop}, {@link #hangUp} and {@link #finish} once the link has ended.
 */
abstract class LinkEnd {
  final Settings settings;
  final ReentrantLock lock = new ReentrantLock();
  final Protocol<Entry> protocol;

  /** Signalled after every frame and hello, when the link is in trouble, and when it ends. */
  final Condition progress = lock.newCondition();

  /** Signalled when a stream is attached or breaks, and when the link ends. */
  final Condition streamChanged = lock.newCondition();

  private @Nullable Stream stream;
  private @Nullable Status ending;
  private int peerMaxMessageBytes;
  private boolean troubled;
  private long detachedAt = System.nanoTime();

  LinkEnd(Settings settings) {
    this.settings = settings;
    this.protocol = new Protocol<>(settings.windowBytes(), Wire::cost);
  }

  /** Acts on what a frame or a hello brought, holding the lock. */
  abstract void advance() throws Refusal;

  /** Stops this end's processes and waits for them, so that the protocol's counts are final. */
  abstract void stop();

  /** Tells whoever depends on the link how it ended. Does not hold the lock. */
  abstract void finish(Status status);

  /** Makes a stream the current one, given the first frame that came on it. */
  final void attach(Stream fresh, Frame greeting) {
    lock.lock();
    try {
      if (ending != null) {
        fresh.end(ending);
        return;
      }
      Stream old = stream;
      stream = fresh;
      if (old != null) {
        old.end(Status.UNAVAILABLE.withDescription("the link has moved to another stream"));
      }
      Hello hello = greeting.getHello();
      if (hello.getWindow() == 0 || hello.getMaxMessageBytes() == 0) {
        throw Refusal.invalid("the first frame needs a hello with window and max_message_bytes");
      }
      if (greeting.getEntriesCount() > 0) {
        throw Refusal.invalid("a frame with a hello holds no entries");
      }
      peerMaxMessageBytes =
          (int) Math.min(Integer.toUnsignedLong(hello.getMaxMessageBytes()), Integer.MAX_VALUE);
      protocol.attach(greeting.getHeard(), Integer.toUnsignedLong(hello.getWindow()));
      troubled = false;
      streamChanged.signalAll();
      moveOn();
    } catch (Refusal refusal) {
      end(Wire.status(refusal));
    } finally {
      lock.unlock();
    }
  }

  /** Takes in a later frame. One from a stream that was replaced is dropped. */
  final void onFrame(Stream source, Frame frame) {
    lock.lock();
    try {
      if (source == stream && ending == null) {
        if (frame.hasHello()) {
          throw Refusal.invalid("only the first frame holds a hello");
        }
        protocol.receive(
            new Protocol.Frame<>(frame.getHeard(), frame.getFirst(), frame.getEntriesList()));
        moveOn();
      }
    } catch (Refusal refusal) {
      end(Wire.status(refusal));
    } finally {
      lock.unlock();
    }
  }

  final void onReady() {
    lock.lock();
    try {
      if (stream != null && ending == null) {
        moveOn();
      }
    } catch (Refusal refusal) {
      end(Wire.status(refusal));
    } finally {
      lock.unlock();
    }
  }

  /** The client has half-closed its stream. */
  void onFarewell() {
    end(Status.OK);
  }

  /** A stream is over, whether or not it had become the current one. */
  final void onBroken(Stream source) {
    lock.lock();
    try {
      if (source == stream) {
        stream = null;
        detachedAt = System.nanoTime();
      }
      troubled = stream == null;
      streamChanged.signalAll();
      progress.signalAll();
    } finally {
      lock.unlock();
    }
  }

  /** Ends the link for good. Only the first status counts. */
  final void end(Status status) {
    lock.lock();
    try {
      if (ending == null) {
        ending = status;
        streamChanged.signalAll();
        progress.signalAll();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Says how much was heard, and ends the stream. */
  final void hangUp(Status status) {
    lock.lock();
    try {
      Stream last = stream;
      stream = null;
      if (last != null) {
        sayLastWords(last);
        last.end(status);
      }
    } finally {
      lock.unlock();
    }
  }

  // All that follows needs the lock.

  /** Writes what the protocol has to say, as far as the stream is ready for it. */
  final void pump() {
    while (stream != null && ending == null && stream.isReady()) {
      Protocol.Frame<Entry> next = protocol.poll();
      if (next == null) {
        return;
      }
      stream.write(Wire.frame(next));
    }
  }

  /** Writes what the other end should know although the link has ended. */
  void sayLastWords(Stream last) {
    last.write(Frame.newBuilder().setHeard(protocol.heard()).build());
  }

  final @Nullable Stream stream() {
    return stream;
  }

  final @Nullable Status ending() {
    return ending;
  }

  /** How long ago the last stream broke, or the link was made if it has had none. */
  final long nanosWithoutStream() {
    return stream == null ? System.nanoTime() - detachedAt : 0;
  }

  /** Whether a stream has failed and no other has been attached since. */
  final boolean isTroubled() {
    return troubled;
  }

  /** Whether the other end has ever said hello. */
  final boolean wasOpened() {
    return peerMaxMessageBytes > 0;
  }

  /** The longest message that the other end takes. A longer one would break every stream. */
  final int peerMaxMessageBytes() {
    return peerMaxMessageBytes;
  }

  private void moveOn() throws Refusal {
    advance();
    pump();
    progress.signalAll();
  }
}
