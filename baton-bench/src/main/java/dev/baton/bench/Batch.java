package dev.baton.bench;

import dev.baton.bench.Subject.Mutex;
import dev.baton.bench.Subject.Pipe;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Fresh threads that use one subject until they have done their quota or their time is up.
 *
 * <p>The quota keeps producers that never wait from holding every carrier. The time limit lets fast
 * and slow subjects share one schedule. Only finished operations count: a message when it has been
 * received, and a critical section when it has been left.
 */
final class Batch {
  /** The work between two operations, in JMH's tokens. */
  private static final int WORK = 24;

  /** The work in a critical section. */
  private static final int WORK_INSIDE = 8;

  private static final Object MESSAGE = new Object();
  private static final Object END = new Object();

  private final Thread.Builder builder;
  private final int threads;
  private final int quota;
  private final List<FutureTask<Integer>> workers = new ArrayList<>();
  private final CountDownLatch running;
  private final AtomicInteger producersLeft;
  private volatile boolean timeIsUp;

  /** The crew is such as "p16" or "v1000": platform or virtual, and how many. */
  Batch(String crew, int quota) {
    this.builder = crew.startsWith("v") ? Thread.ofVirtual() : Thread.ofPlatform().daemon();
    this.threads = Integer.parseInt(crew.substring(1));
    this.quota = quota;
    this.running = new CountDownLatch(threads);
    this.producersLeft = new AtomicInteger(threads / 2);
  }

  /** Runs the batch, and returns how many operations it finished. */
  long run(Subject subject, Duration limit) throws InterruptedException, ExecutionException {
    for (int i = 0; i < threads; i++) {
      boolean consumes = i % 2 == 0;
      start(
          switch (subject) {
            case Mutex mutex -> () -> contend(mutex);
            case Pipe pipe when consumes -> () -> consume(pipe);
            case Pipe pipe -> () -> produce(pipe);
          });
    }
    timeIsUp = !running.await(limit.toNanos(), TimeUnit.NANOSECONDS);
    long operations = 0;
    for (FutureTask<Integer> worker : workers) {
      operations += worker.get();
    }
    return operations;
  }

  private void start(Callable<Integer> work) {
    FutureTask<Integer> worker = new FutureTask<>(work);
    workers.add(worker);
    builder.start(
        () -> {
          worker.run();
          running.countDown();
        });
  }

  private int contend(Mutex mutex) throws InterruptedException {
    int done = 0;
    for (int share = quota / threads; done < share && !timeIsUp; done++) {
      mutex.acquire();
      Blackhole.consumeCPU(WORK_INSIDE);
      mutex.release();
      Blackhole.consumeCPU(WORK);
    }
    return done;
  }

  private int produce(Pipe pipe) throws InterruptedException {
    for (int sent = 0, share = quota / (threads / 2); sent < share && !timeIsUp; sent++) {
      pipe.put(MESSAGE, sent);
      Blackhole.consumeCPU(WORK);
    }
    if (producersLeft.decrementAndGet() == 0) {
      for (int consumer = 0; consumer < threads / 2; consumer++) {
        pipe.put(END, 1); // A select's second lane, so that the first is drained by then.
      }
    }
    return 0;
  }

  @SuppressWarnings("ReferenceEquality")
  private static int consume(Pipe pipe) throws InterruptedException {
    int received = 0;
    while (pipe.take() != END) {
      received++;
      Blackhole.consumeCPU(WORK);
    }
    return received;
  }
}
