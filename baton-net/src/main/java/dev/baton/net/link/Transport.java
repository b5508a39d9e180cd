package dev.baton.net.link;

import dev.baton.channel.Channel;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Everything that a node does outside its own heap. Addresses have the form {@code host:port}. */
public interface Transport {
  /** Starts to serve the host. */
  void listen() throws IOException;

  /** The address by which other nodes reach this one. */
  String address();

  /** A name that begins with {@code #} and that no node has used before. */
  String freshName();

  /** A queue for the untransported messages of one link. */
  Channel<Object> newQueue(String name);

  /**
   * Opens a link and starts its transport process, without waiting for either.
   *
   * @return what gives the link up at once
   */
  Runnable carry(String address, String port, Outlet outlet);

  /**
   * Calls an operation, after everything that was posted to the same address. An interrupt is
   * passed on to the other node, and thrown only if it withdrew the call there.
   */
  Answer call(String address, String operation, byte[] argument, @Nullable Duration timeout)
      throws InterruptedException;

  /** Invokes an operation without waiting. Postings to one address are queued there in order. */
  void post(String address, Posting posting);

  /**
   * Starts a node in a new address space, with this node's settings.
   *
   * @param types the resource types that it may create
   * @param inThisJvm starts the same node here, for a transport that has no other JVMs
   */
  Child launch(List<Class<?>> types, Supplier<Child> inThisJvm)
      throws IOException, InterruptedException;

  /** Tells the operator of a failure that the program did not ask to hear of. */
  void warn(String failure);

  /**
   * Waits until all postings are heard and all links have ended, whose queues the caller has shut.
   * Gives up what is left after the peer deadline, or on an interrupt.
   */
  void drain();

  /** Ends all links and stops listening. */
  void close();

  /** A node that this one started. */
  interface Child {
    String address();

    /** Closes the node and waits until it has gone. */
    void stop();
  }
}
