package dev.baton.net.memory;

import dev.baton.net.link.Address;
import dev.baton.sync.Single;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of this JVM and what is under way between them. Its lock guards all their state. There
 * is one machine, whatever it is called, so the port number alone tells nodes apart.
 */
final class Network {
  static final Network INSTANCE = new Network();

  private static final int FIRST_FREE_PORT = 49_152;

  /** So many ties are kept before those that are over are looked for, which takes steps. */
  static final int TIES_KEPT = 16;

  /** A link or a call, its process, and what the closing of either node does to it. */
  record Tie(
      MemoryTransport from, MemoryTransport to, Thread process, Consumer<MemoryTransport> cut) {}

  private final Map<Integer, Single<MemoryTransport>> listeners = new HashMap<>();
  private final Map<Integer, MemoryTransport> bound = new HashMap<>();
  private final List<Tie> ties = new ArrayList<>();

  private Network() {}

  /** Gives a node its address, which is not used again unless another asks for it. */
  synchronized void bind(MemoryTransport node, Address wanted) throws IOException {
    Address address = wanted;
    for (int port = FIRST_FREE_PORT; address.port() == 0; port++) {
      address = bound.containsKey(port) ? wanted : new Address(wanted.host(), port);
    }
    MemoryTransport earlier = bound.get(address.port());
    if (earlier != null && !earlier.closed) {
      throw new IOException("cannot listen at " + wanted + ": Address already in use");
    }
    bound.put(address.port(), node);
    node.address = address.toString();
    node.generation = earlier == null ? 0 : earlier.generation + 1;
    Single<MemoryTransport> awaited = listeners.remove(address.port());
    if (awaited != null) {
      awaited.set(node);
    }
  }

  /** The node that listens at an address now, if any. */
  synchronized @Nullable MemoryTransport findOpen(String address) {
    MemoryTransport node = bound.get(Address.parse(address).port());
    return node == null || node.closed ? null : node;
  }

  /** The latest node at an address, which may have closed. Waits if there has been none yet. */
  MemoryTransport find(String address) throws InterruptedException {
    int port = Address.parse(address).port();
    Single<MemoryTransport> awaited;
    synchronized (this) {
      MemoryTransport node = bound.get(port);
      if (node != null) {
        return node;
      }
      awaited = listeners.computeIfAbsent(port, absent -> new Single<>("a node at " + address));
    }
    return awaited.get();
  }

  /** Records a tie, unless a node that it needs has closed. */
  synchronized boolean tie(Tie tie) {
    if (ties.size() >= TIES_KEPT) {
      ties.removeIf(old -> !old.process().isAlive());
    }
    return !tie.from().closed && !tie.to().closed && ties.add(tie);
  }

  synchronized void untie(Tie tie) {
    ties.remove(tie);
  }

  synchronized void close(MemoryTransport node) {
    node.closed = true;
    for (Tie tie : new ArrayList<>(ties)) {
      if (tie.from() == node || tie.to() == node) {
        ties.remove(tie);
        tie.cut().accept(node);
      }
    }
  }
}
