package dev.baton.net.grpc;

import dev.baton.net.link.Host;
import dev.baton.net.link.Inlet;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Texts;
import dev.baton.net.wire.Close;
import dev.baton.net.wire.Entry;
import io.grpc.Status;
import java.util.List;

/**
 * The receiving end of a link to a port. Its process puts what has arrived in the port, and
 * acknowledges after each batch and before each wait for room.
 */
final class PortReceiver extends LinkEnd {
  private final Host host;
  private final Inlet inlet;
  private final String description;
  private final Thread process;
  private boolean leaving;

  // Only the process writes these, and the keeper reads them after it has ended.
  private int unrecorded;
  private boolean closed;

  PortReceiver(Settings settings, Host host, Inlet inlet, String description) {
    super(settings);
    this.host = host;
    this.inlet = inlet;
    this.description = description;
    this.process = Threads.unstarted(description, this::deliver);
  }

  void start() {
    process.start();
  }

  private void deliver() {
    Runnable acknowledge = this::acknowledge;
    try {
      while (true) {
        for (Entry entry : awaitBatch()) {
          hear(entry, acknowledge);
          unrecorded++;
        }
        acknowledge();
      }
    } catch (Refusal refusal) {
      end(Wire.status(refusal));
    } catch (InterruptedException stopped) {
      // As a rule the link has ended already. If not, a codec has interrupted this process.
      end(Status.ABORTED.withDescription("delivery was interrupted"));
    } finally {
      acknowledge();
    }
  }

  private List<Entry> awaitBatch() throws InterruptedException {
    lock.lockInterruptibly();
    try {
      while (protocol.peek() == null && ending() == null) {
        progress.await();
      }
      if (ending() != null) {
        // A codec may have swallowed the keeper's interrupt.
        throw new InterruptedException();
      }
      return protocol.peekBatch();
    } finally {
      lock.unlock();
    }
  }

  private void hear(Entry entry, Runnable beforeWaiting) throws Refusal, InterruptedException {
    if (closed) {
      throw Refusal.invalid("an entry came after the close");
    } else if (entry.hasMessage()) {
      int length = entry.getMessage().size();
      if (length > settings.maxMessageBytes()) {
        throw Refusal.limit(Texts.tooLong("a message", length, settings.maxMessageBytes()));
      }
      inlet.hear(entry.getMessage().toByteArray(), beforeWaiting);
    } else if (entry.hasClose()) {
      Close close = entry.getClose();
      inlet.close(close.hasFailure() ? close.getFailure() : null);
      closed = true;
    } else {
      throw Refusal.invalid("a port takes messages and a close, not " + entry.getKindCase());
    }
  }

  private void acknowledge() {
    lock.lock();
    try {
      for (; unrecorded > 0; unrecorded--) {
        protocol.hear(true);
      }
      pump();
      if (leaving && protocol.peek() == null) {
        end(Status.OK);
      }
    } finally {
      lock.unlock();
    }
  }

  /** A client may leave before its last entries are heard, and they still are. */
  @Override
  void onFarewell() {
    lock.lock();
    try {
      leaving = true;
      if (protocol.peek() == null) {
        end(Status.OK);
      }
    } finally {
      lock.unlock();
    }
  }

  @Override
  void advance() {}

  @Override
  void stop() {
    Threads.stop(process);
  }

  @Override
  void finish(Status status) {
    if (!closed && Acceptor.isNews(status)) {
      host.report(description + " has ended: " + Wire.describe(status), List.of());
    }
  }
}
