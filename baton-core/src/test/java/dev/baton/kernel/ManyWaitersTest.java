package dev.baton.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.channel.Channel;
import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Region;
import dev.baton.process.Computation;
import dev.baton.sync.Semaphore;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Virtual threads join one line, one after another, and must be served in that order. */
@Timeout(600)
class ManyWaitersTest {
  private interface Queue {
    /** Waits, and returns the number of the serve that ended the wait. */
    int await() throws InterruptedException;

    void serve(int number) throws InterruptedException;

    Object construct();
  }

  private record Cost(long nanos, long bytes) {}

  @Test
  void aThousandWaitersAreServedInOrder() throws Exception {
    serveInOrder(semaphore(), 1_000);
    serveInOrder(channel(), 1_000);
    serveInOrder(entry(), 1_000);
    serveInOrder(region(), 1_000);
  }

  @Test
  @Tag("long")
  void aHundredThousandWaitersAreServedInOrderAndCostInProportion() throws Exception {
    for (Queue queue : new Queue[] {semaphore(), channel(), entry(), region()}) {
      serveInOrder(queue, 30_000);
      Cost small = serveInOrder(queue, 10_000);
      Cost large = serveInOrder(queue, 100_000);
      System.out.printf(
          "%s: 10,000 waiters %d ms, %d kB; 100,000 waiters %d ms, %d kB%n",
          queue.construct().getClass().getSimpleName(),
          small.nanos / 1_000_000,
          small.bytes / 1000,
          large.nanos / 1_000_000,
          large.bytes / 1000);
      assertThat(large.bytes).isLessThan(20 * small.bytes);
    }
  }

  /** The driver is virtual too, so that it can yield to the thread that it waits for. */
  private static Cost serveInOrder(Queue queue, int count) throws Exception {
    return Call.start(() -> drive(queue, count)).outcome().get();
  }

  private static Cost drive(Queue queue, int count) throws InterruptedException {
    long before = Call.liveBytes();
    long start = System.nanoTime();
    int[] servedAs = new int[count];
    AtomicInteger served = new AtomicInteger();
    for (int i = 0; i < count; i++) {
      int place = i;
      Thread waiter =
          Call.start(
                  () -> {
                    servedAs[place] = queue.await();
                    return served.incrementAndGet();
                  })
              .thread();
      while (LockSupport.getBlocker(waiter) != queue.construct()) {
        Thread.yield();
      }
    }
    long queueing = System.nanoTime() - start;
    long bytes = Call.liveBytes() - before;
    start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      queue.serve(i);
      while (served.get() <= i) {
        Thread.yield();
      }
    }
    long serving = System.nanoTime() - start;
    for (int i = 0; i < count; i++) {
      assertThat(servedAs[i]).isEqualTo(i);
    }
    return new Cost(queueing + serving, bytes);
  }

  private static Queue semaphore() {
    Semaphore semaphore = new Semaphore(0);
    return new Queue() {
      int latest;

      @Override
      public int await() throws InterruptedException {
        semaphore.acquire();
        return latest;
      }

      @Override
      public void serve(int number) {
        latest = number;
        semaphore.release();
      }

      @Override
      public Object construct() {
        return semaphore;
      }
    };
  }

  private static Queue entry() {
    Protected object = new Protected();
    Deque<Integer> numbers = new ArrayDeque<>();
    Entry entry = object.entry(() -> !numbers.isEmpty());
    return queue(entry, () -> entry.call(numbers::remove), n -> object.run(() -> numbers.add(n)));
  }

  /** The waiters share one guard. */
  private static Queue region() {
    Region<Deque<Integer>> region = new Region<>(new ArrayDeque<>());
    Region.Guarded<Deque<Integer>> notEmpty = region.when(numbers -> !numbers.isEmpty());
    return queue(region, () -> notEmpty.call(Deque::remove), n -> region.run(all -> all.add(n)));
  }

  private static Queue queue(
      Object construct, Computation<Integer, RuntimeException> await, IntConsumer serve) {
    return new Queue() {
      @Override
      public int await() throws InterruptedException {
        return await.call();
      }

      @Override
      public void serve(int number) {
        serve.accept(number);
      }

      @Override
      public Object construct() {
        return construct;
      }
    };
  }

  private static Queue channel() {
    Channel<Integer> channel = Channel.unbounded();
    return new Queue() {
      @Override
      public int await() throws InterruptedException {
        return channel.receive();
      }

      @Override
      public void serve(int number) throws InterruptedException {
        channel.send(number);
      }

      @Override
      public Object construct() {
        return channel;
      }
    };
  }
}
