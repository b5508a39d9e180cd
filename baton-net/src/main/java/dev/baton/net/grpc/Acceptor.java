package dev.baton.net.grpc;

import com.google.protobuf.ByteString;
import dev.baton.net.link.Host;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Texts;
import dev.baton.net.wire.Frame;
import dev.baton.net.wire.Hello;
import io.grpc.Grpc;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** The links that other nodes have opened to this one, and the streams that attach to them. */
final class Acceptor implements ServerCallHandler<Frame, Frame> {
  private record Kept(LinkEnd link, Thread keeper) {}

  /** How a link ended, for a client whose stream broke before it could be told. */
  private record Epitaph(long heard, Status status) {}

  private final Settings settings;
  private final Host host;
  private final Admissions admissions;
  private final Semaphore callAllowance;

  // Guarded by this, which is never held while a link's lock is taken.
  private final Map<ByteString, Kept> links = new HashMap<>();
  private final LinkedHashMap<ByteString, Epitaph> epitaphs = new LinkedHashMap<>();
  private boolean closed;

  Acceptor(Settings settings, Host host, Admissions admissions) {
    this.settings = settings;
    this.host = host;
    this.admissions = admissions;
    this.callAllowance = new Semaphore(settings.maxCalls());
  }

  /** Whether this node's own program did not bring the ending about, and may not expect it. */
  static boolean isNews(Status ending) {
    return !ending.isOk()
        && !ending.equals(GrpcTransport.CLOSED)
        && ending.getCode() != Status.Code.FAILED_PRECONDITION;
  }

  @Override
  public ServerCall.Listener<Frame> startCall(ServerCall<Frame, Frame> call, Metadata headers) {
    call.request(Wire.READ_AHEAD);
    return new Incoming(call);
  }

  /** Ends every link, and gives the keepers that will tell the clients. */
  List<Thread> close() {
    List<Kept> all;
    synchronized (this) {
      closed = true;
      all = new ArrayList<>(links.values());
    }
    all.forEach(kept -> kept.link().end(GrpcTransport.CLOSED));
    return all.stream().map(Kept::keeper).toList();
  }

  /** The link that a hello names. Null if there is none, and then the stream has been told why. */
  private synchronized @Nullable LinkEnd find(Hello hello, Incoming incoming) throws Refusal {
    ByteString id = hello.getLink();
    if (id.size() != Wire.LINK_ID_BYTES) {
      throw Refusal.invalid("the first frame needs a hello that names its link by 16 bytes");
    }
    Kept known = links.get(id);
    Epitaph epitaph = epitaphs.get(id);
    if (known != null) {
      admissions.readmit(incoming.call.getAttributes());
      return known.link();
    } else if (epitaph != null) {
      incoming.greet(epitaph.heard());
      incoming.stream.end(epitaph.status());
    } else if (closed) {
      incoming.stream.end(GrpcTransport.CLOSED);
    } else if (hello.getResume()) {
      incoming.stream.end(
          Status.ABORTED.withDescription("the node has restarted, or gave the link up"));
    } else if (links.size() >= settings.maxLinks()) {
      throw Refusal.limit(
          "the node is at its limit of " + settings.maxLinks() + " links (maxLinks)");
    } else {
      admissions.admit(incoming.call.getAttributes());
      LinkEnd link = open(hello.getPort(), incoming.client());
      links.put(id, new Kept(link, Threads.start("keeper of a link", () -> keep(id, link))));
      return link;
    }
    return null;
  }

  private LinkEnd open(String port, String client) throws Refusal {
    if (port.isEmpty()) {
      return new Callee(settings, host, callAllowance, "the link for calls from " + client);
    }
    String description = "the link from " + client + " to port '" + Texts.printable(port) + "'";
    PortReceiver receiver = new PortReceiver(settings, host, host.port(port), description);
    receiver.start();
    return receiver;
  }

  /** Waits until a link ends, and ends one that has had no stream for the peer deadline. */
  private void keep(ByteString id, LinkEnd link) {
    Status status = awaitEnding(link);
    link.stop();
    synchronized (this) {
      links.remove(id);
      if (!status.isOk()) {
        epitaphs.put(id, new Epitaph(link.protocol.heard(), status));
        if (epitaphs.size() > settings.maxLinks()) {
          epitaphs.pollFirstEntry();
        }
      }
    }
    link.hangUp(status);
    link.finish(status);
  }

  private Status awaitEnding(LinkEnd link) {
    link.lock.lock();
    try {
      while (true) {
        Status ending = link.ending();
        long left = settings.deadlineNanos() - link.nanosWithoutStream();
        if (ending != null) {
          return ending;
        } else if (link.stream() != null) {
          link.streamChanged.await();
        } else if (left > 0) {
          link.streamChanged.awaitNanos(left);
        } else {
          String silence = "no contact for " + settings.deadline().toMillis() + " ms";
          link.end(Status.ABORTED.withDescription(silence));
        }
      }
    } catch (InterruptedException unexpected) {
      throw new AssertionError(unexpected);
    } finally {
      link.lock.unlock();
    }
  }

  /** One stream. Until it has a link only gRPC's callbacks use it, and they run one at a time. */
  private final class Incoming extends ServerCall.Listener<Frame> {
    private final ServerCall<Frame, Frame> call;
    private final Stream stream;
    private @Nullable LinkEnd link;

    Incoming(ServerCall<Frame, Frame> call) {
      this.call = call;
      this.stream = new Stream(call);
    }

    @Override
    public void onMessage(Frame frame) {
      if (link != null) {
        link.onFrame(stream, frame);
      } else if (!stream.hasEnded()) {
        attach(frame);
      }
      call.request(1);
    }

    private void attach(Frame greeting) {
      LinkEnd found;
      try {
        found = find(greeting.getHello(), this);
      } catch (Refusal refusal) {
        stream.end(Wire.status(refusal));
        return;
      }
      if (found != null) {
        link = found;
        found.lock.lock();
        try {
          greet(found.protocol.heard());
          found.attach(stream, greeting);
        } finally {
          found.lock.unlock();
        }
      }
    }

    void greet(long heard) {
      call.sendHeaders(new Metadata());
      stream.write(Frame.newBuilder().setHello(Wire.hello(settings)).setHeard(heard).build());
    }

    String client() {
      String socket = String.valueOf(call.getAttributes().get(Grpc.TRANSPORT_ATTR_REMOTE_ADDR));
      return socket.substring(socket.indexOf('/') + 1);
    }

    @Override
    public void onHalfClose() {
      if (link != null) {
        link.onFarewell();
      } else {
        stream.end(Status.OK);
      }
    }

    @Override
    public void onCancel() {
      if (link != null) {
        link.onBroken(stream);
      }
    }

    /** Also comes when gRPC has closed the call itself, over a frame that it could not take. */
    @Override
    public void onComplete() {
      onCancel();
    }

    @Override
    public void onReady() {
      if (link != null) {
        link.onReady();
      }
    }
  }
}
