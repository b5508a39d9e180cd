package dev.baton.check.model.pool;

import dev.baton.check.model.trim.Plain;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * A fixed or cached thread pool. A call of any method that this class inherits from
 * ThreadPoolExecutor makes the search begin again with the JDK's own pools.
 */
final class PlainPool extends ThreadPoolExecutor implements Plain {
  private static final BlockingQueue<Runnable> UNUSED = new LinkedBlockingQueue<>();

  private final Shift shift;

  PlainPool(int size, ThreadFactory factory) {
    super(size == Shift.CACHED ? 0 : size, size, 0, TimeUnit.SECONDS, UNUSED, factory);
    shift = new Shift(this, size, factory);
  }

  @Override
  public void execute(Runnable task) {
    shift.execute(Objects.requireNonNull(task, "command"));
  }

  @Override
  public void shutdown() {
    shift.shutdown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    return shift.shutdownNow();
  }

  @Override
  public boolean isShutdown() {
    return shift.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return shift.isTerminated();
  }

  @Override
  public boolean awaitTermination(long time, TimeUnit unit) throws InterruptedException {
    return shift.awaitTermination(unit.toNanos(time));
  }
}
