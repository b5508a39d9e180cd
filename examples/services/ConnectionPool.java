// check => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import java.time.Duration;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** A pool whose clients wait in turn for a limited time, and whose shutdown loses no connection. */
public class ConnectionPool<C> {
  static class ShutDown extends IllegalStateException {}

  private final Queue<C> idle = new LinkedList<>();
  private int lent;
  private boolean closing;

  private final Protected pool = new Protected("pool");
  private final Entry available = pool.entry("available", () -> closing || !idle.isEmpty());
  private final Entry allBack = pool.entry("allBack", () -> lent == 0);

  ConnectionPool(List<C> connections) {
    idle.addAll(connections);
  }

  /** A connection, or nothing if none came free in time. */
  Optional<C> borrow(Duration timeout) throws InterruptedException {
    return available.tryCall(() -> {
      if (closing) throw new ShutDown();
      lent++;
      return idle.remove();
    }, timeout);
  }

  /** Ignores interrupts, so it can stand in a finally block. */
  void giveBack(C connection) {
    pool.run(() -> {
      lent--;
      idle.add(connection);
    });
  }

  /** Turns away all who wait or come, and returns the connections when the last is back. */
  List<C> shutDown() throws InterruptedException {
    pool.run(() -> closing = true);
    return allBack.call(() -> List.copyOf(idle));
  }

  static class Connection {
    boolean open = true;
    int queries;
  }

  static void client(ConnectionPool<Connection> pool) throws InterruptedException {
    try {
      pool.borrow(Duration.ofSeconds(1)).ifPresent(connection -> {
        try {
          assert connection.open;
          connection.queries++;
        } finally {
          pool.giveBack(connection);
        }
      });
    } catch (ShutDown late) {
      System.out.println("turned away");
    }
  }

  public static void main(String[] args) throws Exception {
    Connection only = new Connection();
    ConnectionPool<Connection> pool = new ConnectionPool<>(List.of(only));
    par(
        () -> client(pool),
        () -> client(pool),
        () -> { for (Connection connection : pool.shutDown()) connection.open = false; });
    assert !only.open;
    System.out.println(only.queries + " queries");
  }
}
