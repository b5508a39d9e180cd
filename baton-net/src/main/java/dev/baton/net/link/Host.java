package dev.baton.net.link;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A node as its transport sees it. Every method but {@link #port} may run the program's code. */
public interface Host {
  /** The port of this name. Never waits. */
  Inlet port(String name) throws Refusal;

  /** Serves a call in the current thread. */
  Answer call(String operation, byte[] argument, @Nullable Duration timeout)
      throws InterruptedException;

  /** Queues a one-way invocation, and tells {@code served} once when it is over. */
  void post(String operation, byte[] argument, Consumer<Answer> served);

  /** Reports a failure that no waiting process will be told of. */
  void report(String failure, List<Posting> unconfirmed);
}
