package dev.baton.net;

import static java.util.Objects.requireNonNull;

import dev.baton.channel.Channel;
import dev.baton.channel.ReceivePort;
import dev.baton.channel.SendPort;
import dev.baton.net.json.Handles.Reference;
import dev.baton.net.link.Address;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Transport.Child;
import dev.baton.resource.Resource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * This JVM's place among others. A node publishes ports, connects to those of other nodes, and
 * creates resources on other machines. Any number of processes may use it at once. It does not keep
 * the JVM alive, so close it: that is what lets the last messages leave.
 *
 * <p>Under the checker, all the nodes of a program are in its one JVM, on links that never break.
 */
public final class Node implements AutoCloseable {
  private final Switchboard switchboard;
  private final Residents residents;

  // Guarded by the first.
  private final List<Child> children = new ArrayList<>();
  private final List<Channel<?>> published = new ArrayList<>();
  private boolean closed;

  Node(
      Settings settings,
      List<ResourceType> types,
      @Nullable Consumer<? super LinkException> listener)
      throws IOException {
    switchboard = new Switchboard(settings, listener);
    residents = new Residents(switchboard, types);
    switchboard.transport().listen();
  }

  /**
   * Starts a node on a free loopback port, with the default limits and no resource types.
   *
   * @return the node
   * @throws IOException if it cannot listen
   */
  public static Node start() throws IOException {
    return builder().start();
  }

  /**
   * Begins to describe a node.
   *
   * @return a builder that holds the defaults
   */
  public static NodeBuilder builder() {
    return new NodeBuilder();
  }

  /**
   * What other nodes connect to.
   *
   * @return {@code host:port}
   */
  public String address() {
    return switchboard.transport().address();
  }

  /**
   * Publishes a new port, which holds as many messages as the node's buffer. It is closed when any
   * sender closes it, or with this node.
   *
   * @param <T> the type of the messages
   * @param name what senders connect to; it may not begin with {@code #} or {@code create:}
   * @param codec how the messages are encoded
   * @return where they are received
   * @throws IllegalStateException if an open port has that name
   */
  public <T> ReceivePort<T> publish(String name, Codec<T> codec) {
    Channel<T> channel = Channel.bounded(name, switchboard.settings().bufferMessages());
    synchronized (children) {
      publish(name, codec, channel);
      published.removeIf(Channel::isClosed);
      published.add(channel);
    }
    return channel;
  }

  /**
   * Publishes a port of the program's own, such as a channel of another size or one that local
   * processes also feed. Closing the node leaves it open.
   *
   * @param <T> the type of the messages
   * @param name what senders connect to; it may not begin with {@code #} or {@code create:}
   * @param codec how the messages are encoded
   * @param port where they are put
   * @throws IllegalStateException if an open port has that name
   */
  public <T> void publish(String name, Codec<T> codec, SendPort<? super T> port) {
    Switchboard.checkName(name);
    if (name.startsWith("#") || name.startsWith(ResourceType.PREFIX)) {
      throw new IllegalArgumentException("names that begin with # or create: are the node's own");
    }
    synchronized (children) {
      checkOpen();
      switchboard.publish(name, requireNonNull(codec, "codec"), requireNonNull(port, "port"));
    }
  }

  /**
   * Opens a link to a published port. If nothing listens at the address, it keeps trying until the
   * peer deadline.
   *
   * @param <T> the type of the messages
   * @param address the other node's {@code host:port}
   * @param name the port's name there
   * @param codec how the messages are encoded
   * @return a send port
   * @throws LinkException if the node cannot be reached, has no such port, or refuses
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public <T> RemotePort<T> connect(String address, String name, Codec<T> codec)
      throws InterruptedException {
    Switchboard.checkName(name);
    Reference target = new Reference(Address.parse(address).toString(), name);
    OutChannel<T> link = switchboard.open(target, requireNonNull(codec, "codec"));
    link.awaitOpening();
    return new RemotePort<>(target, codec, Lazy.fetched(link));
  }

  /**
   * Starts a node in a new JVM on this host, with this node's class path, limits and TLS. Its
   * output goes to this JVM's. It ends when it or this node is closed, or when this JVM ends in any
   * way.
   *
   * @param types the {@link Remotable} classes that may be created there
   * @return the machine
   * @throws IOException if the JVM or its node does not start
   * @throws InterruptedException if the caller is interrupted; the JVM is then ended
   */
  @SafeVarargs
  public final Machine startMachine(Class<? extends Resource>... types)
      throws IOException, InterruptedException {
    NodeBuilder registry = builder();
    for (Class<? extends Resource> type : types) {
      registry.register(type);
    }
    List<Class<?>> classes = new ArrayList<>();
    registry.types().forEach(type -> classes.add(type.type()));
    Child child = switchboard.transport().launch(classes, () -> inThisJvm(registry.types()));
    boolean adopted;
    synchronized (children) {
      adopted = !closed && children.add(child);
    }
    if (!adopted) {
      child.stop();
      throw new IllegalStateException("this node is closed");
    }
    return new Machine(switchboard, child.address(), () -> stop(child));
  }

  /**
   * Names a running node, such as one that {@code baton node} started. Nothing is sent yet.
   *
   * @param address its {@code host:port}
   * @return the machine
   */
  public Machine machineAt(String address) {
    return new Machine(switchboard, Address.parse(address).toString(), () -> {});
  }

  /**
   * Closes the node. It destroys the resources that were created on it, waits up to the peer
   * deadline until what it has sent is heard, ends the machines that it started, and stops
   * listening. Messages that stay unconfirmed go to the failure listener. An interrupt cuts the
   * waiting short, and stays pending. Closing again does nothing.
   */
  @Override
  public void close() {
    List<Child> machines;
    synchronized (children) {
      if (closed) {
        return;
      }
      closed = true;
      machines = new ArrayList<>(children);
      children.clear();
    }
    residents.close();
    switchboard.disconnectAll();
    switchboard.transport().drain();
    machines.reversed().forEach(Child::stop);
    switchboard.transport().close();
    published.forEach(Channel::close);
  }

  @Override
  public String toString() {
    return "Node " + address();
  }

  private void stop(Child child) {
    boolean running;
    synchronized (children) {
      running = children.remove(child);
    }
    if (running) {
      child.stop();
    }
  }

  private Child inThisJvm(List<ResourceType> types) {
    Node node;
    try {
      node = new Node(switchboard.settings().onAnyPort(), types, null);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new Child() {
      @Override
      public String address() {
        return node.address();
      }

      @Override
      public void stop() {
        node.close();
      }
    };
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("this node is closed");
    }
  }
}
