package dev.baton.proof.judges;

import dev.baton.channel.Channel;
import dev.baton.channel.Select;
import dev.baton.monitor.Entry;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Region;
import dev.baton.sync.Atomic;
import dev.baton.sync.ReadersWritersLock;
import dev.baton.sync.Semaphore;
import dev.baton.sync.Single;
import org.jetbrains.lincheck.datastructures.Operation;

/** The objects that Lincheck shares among its threads. No call here can wait for good. */
public final class Shared {
  private Shared() {}

  public static class Permits {
    private final Semaphore semaphore = new Semaphore(1);

    @Operation
    public boolean tryAcquire(boolean two) {
      return semaphore.tryAcquire(two ? 2 : 1);
    }

    @Operation
    public void release() {
      semaphore.release();
    }

    @Operation
    public long available() {
      return semaphore.available();
    }
  }

  public static class BoundedChannels {
    private final Channel<Integer> a = channel();
    private final Channel<Integer> b = channel();

    Channel<Integer> channel() {
      return Channel.bounded(1);
    }

    @Operation
    public String trySend(int message) {
      return a.trySend(message).name();
    }

    @Operation
    public String tryReceive() {
      return a.tryReceive().toString();
    }

    @Operation
    public String sendToEither(int message) throws InterruptedException {
      return Select.first(
          b.onSendOrClosed(message).map(result -> "b " + result),
          a.onSendOrClosed(message).map(result -> "a " + result),
          Select.otherwise().map(_ -> "neither"));
    }

    @Operation
    public String receiveFromEither() throws InterruptedException {
      return Select.first(
          a.onReceiveOrClosed().map(result -> "a " + result),
          b.onReceiveOrClosed().map(result -> "b " + result),
          Select.otherwise().map(_ -> "neither"));
    }

    @Operation(runOnce = true)
    public void close() {
      a.close();
    }
  }

  public static class UnboundedChannels extends BoundedChannels {
    @Override
    Channel<Integer> channel() {
      return Channel.unbounded();
    }
  }

  public static class SingleAssignment {
    private final Single<Integer> single = new Single<>();

    @Operation
    public void set(int value) {
      single.set(value);
    }

    @Operation
    public Integer tryGet() {
      return single.tryGet().orElse(null);
    }
  }

  public static class AtomicCounter {
    private final Atomic atomic = new Atomic();
    private int count;

    @Operation
    public int add() {
      return atomic.call(() -> count++);
    }
  }

  public static class MonitorCounter {
    private final Monitor monitor = new Monitor();
    private int count;

    @Operation
    public int add() throws InterruptedException {
      return monitor.call(() -> count++);
    }
  }

  public static class ProtectedStock {
    private final Protected object = new Protected();
    private int stock;
    private final Entry some = object.entry(() -> stock > 0);

    @Operation
    public int add() {
      return object.call(() -> stock++);
    }

    @Operation
    public boolean tryTake() {
      return some.tryRun(() -> stock--);
    }

    @Operation
    public int read() {
      return object.read(() -> stock);
    }
  }

  public static class RegionStock {
    private final Region<int[]> region = new Region<>(new int[1]);

    @Operation
    public int add() {
      return region.call(stock -> stock[0]++);
    }

    @Operation
    public boolean tryTake() {
      return region.when(stock -> stock[0] > 0).tryRun(stock -> stock[0]--);
    }
  }

  public static class LockedPair {
    private final ReadersWritersLock lock = new ReadersWritersLock();
    private int left;
    private int right;

    @Operation
    public void write() throws InterruptedException {
      lock.write(() -> right = ++left);
    }

    @Operation
    public int read() throws InterruptedException {
      return lock.read(() -> left + right);
    }
  }

  public static class Invocations {
    private final dev.baton.resource.Operation<Integer, Integer> operation =
        new dev.baton.resource.Operation<>();

    @Operation
    public void send(int argument) {
      operation.send(argument);
    }

    @Operation
    public String tryAccept() throws InterruptedException {
      return operation.tryAccept(argument -> argument).toString();
    }

    @Operation
    public int count() {
      return operation.count();
    }
  }

  /** Wrong, and only in how it uses the library: it looks, and then adds. */
  public static class Hasty {
    private final Semaphore semaphore = new Semaphore(0);

    @Operation
    public long add() {
      long before = semaphore.available();
      semaphore.release();
      return before;
    }
  }
}
