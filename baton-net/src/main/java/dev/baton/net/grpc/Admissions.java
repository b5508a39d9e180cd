package dev.baton.net.grpc;

import dev.baton.net.link.Refusal;
import io.grpc.Attributes;
import io.grpc.ServerTransportFilter;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The limit on connections. A connection counts from its first hello, so that one past the limit
 * can be told why it is refused; the server closes it when it has been idle for a while.
 */
final class Admissions extends ServerTransportFilter {
  private static final Attributes.Key<Object> CONNECTION = Attributes.Key.create("connection");

  private final int limit;
  private final Set<Object> admitted = new HashSet<>();

  Admissions(int limit) {
    this.limit = limit;
  }

  synchronized void admit(Attributes call) throws Refusal {
    Object connection = call.get(CONNECTION);
    if (!admitted.contains(connection) && admitted.size() >= limit) {
      throw Refusal.limit("the node is at its limit of " + limit + " connections (maxConnections)");
    }
    admitted.add(connection);
  }

  /** A link that resumes is never refused: its broken connection may still be counted. */
  synchronized void readmit(Attributes call) {
    admitted.add(call.get(CONNECTION));
  }

  @Override
  public Attributes transportReady(Attributes transport) {
    return transport.toBuilder().set(CONNECTION, new Object()).build();
  }

  @Override
  public synchronized void transportTerminated(@Nullable Attributes transport) {
    if (transport != null) {
      admitted.remove(transport.get(CONNECTION));
    }
  }
}
