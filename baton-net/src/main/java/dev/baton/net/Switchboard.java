package dev.baton.net;

import dev.baton.channel.SendPort;
import dev.baton.net.Exports.Export;
import dev.baton.net.json.Handles;
import dev.baton.net.json.Json;
import dev.baton.net.link.Address;
import dev.baton.net.link.Answer;
import dev.baton.net.link.Host;
import dev.baton.net.link.Inlet;
import dev.baton.net.link.Posting;
import dev.baton.net.link.Refusal;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Transport;
import dev.baton.resource.Capability;
import dev.baton.resource.Operation;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Connects names to things: what comes in to local ports and operations, and handles to links. */
final class Switchboard implements Host, Handles {
  private static final int MAX_NAME_CHARS = 1_000;

  /** A port of another node, as one type of message reaches it. */
  private record Route(Reference target, String type) {}

  private final Settings settings;
  private final @Nullable Consumer<? super LinkException> listener;
  private final Exports exports;
  private final Transport transport;

  /** Guards the exports and the rest. Nothing waits while it is held. */
  private final Object lock = Transports.tableLock();

  private final Set<OutChannel<?>> links = new LinkedHashSet<>();
  private boolean closed;

  /** The links of ports that came in messages. Copies of a port share one, and so keep order. */
  private final Map<Route, OutChannel<Object>> shared = new HashMap<>();

  Switchboard(Settings settings, @Nullable Consumer<? super LinkException> listener)
      throws IOException {
    this.settings = settings;
    this.listener = listener;
    this.exports = new Exports(settings, lock);
    this.transport = Transports.create(settings, this);
  }

  Settings settings() {
    return settings;
  }

  Transport transport() {
    return transport;
  }

  // Links that this node opens.

  /** Opens a link. On a closed node it is shut from the start. */
  <T> OutChannel<T> open(Reference target, Codec<T> codec) {
    synchronized (lock) {
      OutChannel<T> link = new OutChannel<>(this, target, codec);
      if (closed) {
        link.lost("this node is closed", List.of());
      } else {
        link.start();
        links.add(link);
      }
      return link;
    }
  }

  private OutChannel<Object> share(Route route, Codec<Object> codec) {
    synchronized (lock) {
      OutChannel<Object> link = shared.get(route);
      if (link == null) {
        link = open(route.target(), codec);
        shared.put(route, link);
      }
      return link;
    }
  }

  /** Drops a link that has ended, and in the same step lets it say so. */
  void forget(OutChannel<?> link, Runnable announcement) {
    synchronized (lock) {
      links.remove(link);
      shared.values().remove(link);
      announcement.run();
    }
  }

  /** Lets every link end after the messages that it holds. */
  void disconnectAll() {
    synchronized (lock) {
      closed = true;
      links.forEach(OutChannel::disconnect);
    }
  }

  // Names that this node gives out.

  <T> void publish(String name, Codec<T> codec, SendPort<? super T> port) {
    exports.put(name, new Export(port, "", new InChannel<>(port, codec, this), port::isClosed));
  }

  /** Offers an operation of the node's own under a fixed name. */
  void offer(String name, Capability<?, ?> operation, Json arguments, Json results) {
    exports.put(name, service(operation, arguments, results, () -> false));
  }

  /** Offers an operation under a fresh name, for as long as it is not dead. */
  String offer(Capability<?, ?> operation, Json arguments, Json results, BooleanSupplier isDead) {
    return exports.add(service(operation, arguments, results, isDead), transport::freshName);
  }

  @SuppressWarnings("unchecked") // The forms were made from its types.
  private Export service(
      Capability<?, ?> operation, Json arguments, Json results, BooleanSupplier isDead) {
    var capability = (Capability<@Nullable Object, @Nullable Object>) operation;
    Service service = new Service(capability, arguments, results, this);
    return new Export(operation, signature(arguments, results), service, isDead);
  }

  private static String signature(Json arguments, Json results) {
    return arguments.typeName() + " -> " + results.typeName();
  }

  /** A remote port with another codec is exported like a local one, and this node relays. */
  @Override
  @SuppressWarnings("unchecked") // The form was made from its type.
  public Reference exportPort(Object handle, Json messages) {
    if (handle instanceof RemotePort<?> remote && remote.codec().isJson(messages)) {
      return remote.reference();
    }
    SendPort<Object> port = (SendPort<Object>) handle;
    Inlet inlet = new InChannel<>(port, Codec.json(messages), this);
    Export export = new Export(port, messages.typeName(), inlet, port::isClosed);
    return new Reference(transport.address(), exports.add(export, transport::freshName));
  }

  @Override
  public Reference exportCapability(Object handle, Json arguments, Json results) {
    if (handle instanceof RemoteCapability<?, ?> remote) {
      return remote.reference();
    }
    BooleanSupplier isDead =
        handle instanceof Operation<?, ?> operation ? operation::isDestroyed : () -> false;
    String name = offer((Capability<?, ?>) handle, arguments, results, isDead);
    return new Reference(transport.address(), name);
  }

  @Override
  public Object importPort(Reference reference, Json messages) {
    Object own = original(reference, messages.typeName());
    if (own != null) {
      return own;
    }
    Codec<Object> codec = Codec.json(messages);
    Route route = new Route(reference, messages.typeName());
    return new RemotePort<>(reference, codec, new Lazy<>(() -> share(route, codec)));
  }

  @Override
  public Object importCapability(Reference reference, Json arguments, Json results) {
    Object own = original(reference, signature(arguments, results));
    return own != null ? own : new RemoteCapability<>(this, reference, arguments, results);
  }

  /** What a reference that has come home stands for, if it still has the same types. */
  private @Nullable Object original(Reference reference, String signature) {
    Address.parse(reference.node());
    checkName(reference.name());
    Export export =
        reference.node().equals(transport.address()) ? exports.find(reference.name()) : null;
    return export != null && export.signature().equals(signature) ? export.original() : null;
  }

  static void checkName(String name) {
    if (name.isEmpty() || name.length() > MAX_NAME_CHARS) {
      throw new IllegalArgumentException(
          "a name has from 1 to " + MAX_NAME_CHARS + " characters, not " + name.length());
    }
  }

  // What the transport brings.

  @Override
  public Inlet port(String name) throws Refusal {
    Export export = exports.find(name);
    if (export != null && export.server() instanceof Inlet inlet) {
      return inlet;
    }
    throw new Refusal(Refusal.Kind.UNKNOWN_PORT, "the node has no port of that name");
  }

  @Override
  public Answer call(String operation, byte[] argument, @Nullable Duration timeout)
      throws InterruptedException {
    Service service = findService(operation);
    return service == null ? unknown(operation) : service.call(argument, timeout);
  }

  @Override
  public void post(String operation, byte[] argument, Consumer<Answer> served) {
    Service service = findService(operation);
    if (service == null) {
      served.accept(unknown(operation));
    } else {
      service.post(argument, served);
    }
  }

  private @Nullable Service findService(String name) {
    Export export = exports.find(name);
    return export != null && export.server() instanceof Service service ? service : null;
  }

  private static Answer unknown(String operation) {
    if (!operation.startsWith(ResourceType.PREFIX)) {
      return Service.gone();
    }
    String type = operation.substring(ResourceType.PREFIX.length());
    return Answer.of(Answer.Outcome.REFUSED, type + " is not registered with the node");
  }

  // Failures.

  @Override
  public void report(String failure, List<Posting> unconfirmed) {
    List<@Nullable Object> arguments = new ArrayList<>();
    unconfirmed.forEach(posting -> arguments.add(posting.decodeArgument()));
    report(new LinkException(failure).collect(() -> arguments));
  }

  void report(LinkException failure) {
    int count = failure.unconfirmed().size();
    String text = failure.getMessage() + (count == 0 ? "" : "; unconfirmed messages: " + count);
    if (listener == null) {
      transport.warn(text);
      return;
    }
    try {
      listener.accept(failure);
    } catch (RuntimeException thrown) {
      transport.warn("the failure listener threw " + thrown + " when told that " + text);
    }
  }
}
