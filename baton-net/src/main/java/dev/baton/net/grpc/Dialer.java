package dev.baton.net.grpc;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.baton.net.link.Address;
import dev.baton.net.wire.Frame;
import dev.baton.net.wire.Hello;
import io.grpc.CallOptions;
import io.grpc.ClientCall;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keeper of a link that this node opened. gRPC restores a connection but not a stream, so this
 * attaches one stream after another until the link ends or has had none for the peer deadline.
 *
 * <p>It runs in a thread of its own, where no caller's gRPC context can cancel the streams.
 */
final class Dialer implements Runnable {
  private static final long FIRST_PAUSE = MILLISECONDS.toNanos(5);
  private static final long LONGEST_PAUSE = MILLISECONDS.toNanos(500);

  /** A first stream is not cut short sooner: a cold JVM at either end can take seconds. */
  private static final long FIRST_PATIENCE = SECONDS.toNanos(20);

  /** How long the other node has to confirm that it has forgotten the link. */
  private static final long FAREWELL = SECONDS.toNanos(2);

  private final LinkEnd link;
  private final Connections connections;
  private final String address;
  private final Hello.Builder hello;
  private @Nullable Attempt latest;

  Dialer(LinkEnd link, Connections connections, String address, Hello.Builder hello) {
    this.link = link;
    this.connections = connections;
    this.address = address;
    this.hello = hello;
  }

  @Override
  public void run() {
    Address peer = Address.parse(address);
    ManagedChannel channel;
    try {
      channel = connections.acquire(peer);
    } catch (IOException | RuntimeException unusable) {
      link.end(Status.ABORTED.withDescription(unusable.getMessage()));
      conclude();
      return;
    }
    link.lock.lock();
    try {
      keepAttached(channel);
    } catch (InterruptedException | RuntimeException unexpected) {
      link.end(Status.ABORTED.withDescription("the link broke down").withCause(unexpected));
    } finally {
      link.lock.unlock();
    }
    try {
      conclude();
    } finally {
      connections.release(peer);
    }
  }

  private void keepAttached(ManagedChannel channel) throws InterruptedException {
    long deadline = link.settings.deadlineNanos();
    long pause = FIRST_PAUSE;
    while (link.ending() == null) {
      Attempt attempt = new Attempt(channel.newCall(Wire.ATTACH, CallOptions.DEFAULT));
      latest = attempt;
      long patience = link.wasOpened() ? deadline : Math.max(deadline, FIRST_PATIENCE);
      Status status = attempt.await(patience - link.nanosWithoutStream());
      if (attempt.greeted) {
        pause = FIRST_PAUSE;
      }
      if (!Wire.isTransient(status)) {
        link.end(status.isOk() ? Status.ABORTED.withDescription("the node hung up") : status);
      } else if (!link.wasOpened() && Wire.isTlsFailure(status)) {
        link.end(Status.ABORTED.withDescription("TLS failed: " + Wire.describe(status)));
      } else if (link.nanosWithoutStream() >= deadline) {
        String silence = "no contact for " + link.settings.deadline().toMillis() + " ms: ";
        link.end(Status.ABORTED.withDescription(silence + Wire.describe(status)));
      }
      for (long left = pause; left > 0 && link.ending() == null; ) {
        left = link.streamChanged.awaitNanos(left);
      }
      pause = Math.min(2 * pause, LONGEST_PAUSE);
      // gRPC's own back-off grows to two minutes.
      channel.resetConnectBackoff();
    }
  }

  private void conclude() {
    Status status;
    link.lock.lock();
    try {
      status = Objects.requireNonNull(link.ending());
    } finally {
      link.lock.unlock();
    }
    link.stop();
    link.hangUp(status);
    link.finish(status);
    if (latest != null) {
      latest.awaitFarewell();
    }
  }

  /** One stream. Its fields are guarded by the link's lock. */
  private final class Attempt extends ClientCall.Listener<Frame> {
    private final ClientCall<Frame, Frame> call;
    private final Stream stream;
    private boolean greeted;
    private @Nullable Status closed;

    Attempt(ClientCall<Frame, Frame> call) {
      this.call = call;
      this.stream = new Stream(call);
    }

    /** Starts the stream and waits until it or the link is over, or the hello is overdue. */
    Status await(long patience) throws InterruptedException {
      call.start(this, new Metadata());
      call.request(Wire.READ_AHEAD);
      stream.write(
          Frame.newBuilder()
              .setHello(hello.setResume(link.wasOpened()))
              .setHeard(link.protocol.heard())
              .build());
      long left = Math.max(patience, LONGEST_PAUSE);
      while (closed == null && link.ending() == null) {
        if (greeted) {
          link.streamChanged.await();
        } else if (left > 0) {
          left = link.streamChanged.awaitNanos(left);
        } else {
          break;
        }
      }
      return closed != null ? closed : Status.UNAVAILABLE.withDescription("no answer");
    }

    void awaitFarewell() {
      link.lock.lock();
      try {
        for (long left = FAREWELL; greeted && closed == null && left > 0; ) {
          left = link.streamChanged.awaitNanos(left);
        }
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
      } finally {
        stream.end(Status.CANCELLED);
        call.cancel("the link is over", null);
        link.lock.unlock();
      }
    }

    @Override
    public void onMessage(Frame frame) {
      link.lock.lock();
      try {
        if (greeted) {
          link.onFrame(stream, frame);
        } else {
          greeted = true;
          link.attach(stream, frame);
        }
        call.request(1);
      } finally {
        link.lock.unlock();
      }
    }

    @Override
    public void onReady() {
      link.onReady();
    }

    @Override
    public void onClose(Status status, Metadata trailers) {
      link.lock.lock();
      try {
        closed = status;
        link.onBroken(stream);
      } finally {
        link.lock.unlock();
      }
    }
  }
}
