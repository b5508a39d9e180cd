package dev.baton.net.memory;

import dev.baton.channel.Channel;
import dev.baton.net.link.Answer;
import dev.baton.net.link.Answer.Outcome;
import dev.baton.net.link.Host;
import dev.baton.net.link.Outlet;
import dev.baton.net.link.Posting;
import dev.baton.net.link.Settings;
import dev.baton.net.link.Texts;
import dev.baton.net.link.Transport;
import dev.baton.spec.Spec;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the real transport promises, in as few processes and steps as keep its interleavings: one
 * process for each link, since messages on different links may overtake one another, and one for
 * each call. There is no clock, so where the real one gives up at a deadline this one waits.
 */
public final class MemoryTransport implements Transport {
  static final String CLOSED = "the node was closed";

  private final Network network = Network.INSTANCE;
  final Settings settings;
  final Host host;

  /** Set once, before anyone else can have this node. */
  String address = "";

  /** How many nodes had this address before. Set with the address. */
  int generation;

  private int names;

  // Guarded by the network.
  boolean closed;
  private boolean draining;

  private final List<Thread> links = new ArrayList<>();
  private final Map<String, PostingLink> postingLinks = new HashMap<>();

  public MemoryTransport(Settings settings, Host host) {
    this.settings = settings;
    this.host = host;
  }

  /** The network's lock. */
  public static Object lock() {
    return Network.INSTANCE;
  }

  @Override
  public void listen() throws IOException {
    network.bind(this, settings.listen());
  }

  @Override
  public String address() {
    return address;
  }

  /** Called under the lock of the node's table of names, which therefore guards the count. */
  @Override
  public String freshName() {
    return "#" + generation + "." + ++names;
  }

  /**
   * A real link also holds a window's worth of messages. With a small buffer that can matter to a
   * program, so both the least and the most that the link may hold are tried.
   */
  @Override
  public Channel<Object> newQueue(String name) {
    int buffer = settings.bufferMessages();
    boolean roomy = buffer < Settings.DEFAULT_BUFFER_MESSAGES && Spec.choose(2) == 1;
    return roomy ? Channel.unbounded(name) : Channel.bounded(name, buffer);
  }

  @Override
  public Runnable carry(String peer, String port, Outlet outlet) {
    return new PortLink(this, peer, port, outlet).start()::interrupt;
  }

  @Override
  public Answer call(String peer, String operation, byte[] argument, @Nullable Duration timeout)
      throws InterruptedException {
    PostingLink earlier;
    MemoryTransport open;
    synchronized (network) {
      earlier = postingLinks.get(peer);
      open = network.findOpen(peer);
    }
    if (earlier != null) {
      earlier.flush();
    }
    MemoryTransport callee = open != null ? open : network.find(peer);
    Answer refusal = callee.refusal(argument);
    if (refusal != null) {
      return refusal;
    }
    Answer answer = new StandIn(this, callee, operation, argument, timeout).call();
    int length = answer.data().length;
    return answer.outcome() == Outcome.RETURNED && length > settings.maxMessageBytes()
        ? Answer.of(Outcome.THREW, Texts.tooLong("a result", length, settings.maxMessageBytes()))
        : answer;
  }

  /** Why this node does not take an argument, or null if it does. */
  @Nullable Answer refusal(byte[] argument) {
    int limit = settings.maxMessageBytes();
    return argument.length <= limit
        ? null
        : Answer.of(Outcome.REFUSED, Texts.tooLong("an argument", argument.length, limit));
  }

  @Override
  public void post(String peer, Posting posting) {
    synchronized (network) {
      if (!draining) {
        PostingLink link = postingLinks.get(peer);
        if (link == null) {
          link = new PostingLink(this, peer);
          postingLinks.put(peer, link);
          start(Thread.ofVirtual().name("sends to " + peer).unstarted(link));
        }
        link.post(posting);
        return;
      }
    }
    lose(peer, posting);
  }

  void lose(String peer, Posting posting) {
    posting.served(Answer.of(Outcome.LOST, CLOSED));
    host.report("the link for calls to " + peer + " has ended: " + CLOSED, List.of(posting));
  }

  /** Starts a link's process, which {@link #drain} waits for. Needs the network's lock. */
  void start(Thread process) {
    if (links.size() >= Network.TIES_KEPT) {
      links.removeIf(old -> !old.isAlive());
    }
    links.add(process);
    process.start();
  }

  @Override
  public Child launch(List<Class<?>> types, Supplier<Child> inThisJvm) {
    return inThisJvm.get();
  }

  @Override
  public void warn(String failure) {
    System.err.println(failure);
  }

  @Override
  public void drain() {
    List<Thread> open;
    synchronized (network) {
      draining = true;
      postingLinks.values().forEach(PostingLink::close);
      open = new ArrayList<>(links);
    }
    try {
      for (Thread link : open) {
        if (link != Thread.currentThread()) {
          link.join();
        }
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    network.close(this);
  }
}
