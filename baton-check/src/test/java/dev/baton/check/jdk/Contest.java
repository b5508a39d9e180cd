package dev.baton.check.jdk;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;

/** The synchronizers that threads use at once in a {@link Bout}, each with its operations. */
enum Contest {
  LOCK("java.util.concurrent.locks.ReentrantLock") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      ReentrantLock lock = new ReentrantLock(random.nextBoolean());
      Condition condition = lock.newCondition();
      return List.of(
          () ->
              under(
                  lock,
                  () -> {
                    mark.run();
                    condition.signal();
                    return true;
                  }),
          () -> under(lock, () -> condition.await(1, NANOSECONDS)),
          () -> unlockIf(lock, lock.tryLock(), mark),
          () -> unlockIf(lock, lock.tryLock(1, NANOSECONDS), mark),
          () -> {
            lock.lockInterruptibly();
            return unlockIf(lock, true, mark);
          },
          lock::isLocked,
          lock::hasQueuedThreads);
    }
  },
  READ_WRITE_LOCK("java.util.concurrent.locks.ReentrantReadWriteLock") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      ReentrantReadWriteLock lock = new ReentrantReadWriteLock(random.nextBoolean());
      Lock read = lock.readLock();
      Lock write = lock.writeLock();
      return List.of(
          () -> under(read, lock::getReadLockCount),
          () -> under(write, () -> under(read, lock::getQueueLength)),
          () -> unlockIf(read, read.tryLock(0, NANOSECONDS), mark),
          () -> unlockIf(write, write.tryLock(1, NANOSECONDS), mark),
          lock::isWriteLocked);
    }
  },
  STAMPED_LOCK("java.util.concurrent.locks.StampedLock") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      StampedLock lock = new StampedLock();
      return List.of(
          () -> under(lock.asReadLock(), lock::getReadLockCount),
          () ->
              under(
                  lock.asWriteLock(),
                  () -> {
                    mark.run();
                    return true;
                  }),
          () -> unlockIf(lock.asWriteLock(), lock.tryWriteLock() != 0, mark),
          () -> unlockIf(lock.asReadLock(), lock.tryReadLock(1, NANOSECONDS) != 0, mark),
          () -> lock.validate(lock.tryOptimisticRead()));
    }
  },
  SEMAPHORE("java.util.concurrent.Semaphore") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      Semaphore permits = new Semaphore(random.nextInt(2), random.nextBoolean());
      return List.of(
          () -> {
            permits.release();
            return true;
          },
          () -> permits.tryAcquire(1, NANOSECONDS),
          () -> permits.tryAcquire(2, 1, NANOSECONDS),
          permits::tryAcquire,
          permits::availablePermits,
          permits::getQueueLength);
    }
  },
  LATCH("java.util.concurrent.CountDownLatch") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      CountDownLatch latch = new CountDownLatch(1 + random.nextInt(2));
      return List.of(
          () -> {
            latch.countDown();
            return true;
          },
          () -> latch.await(1, NANOSECONDS),
          latch::getCount);
    }
  },
  PHASER("java.util.concurrent.Phaser") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      Phaser phaser = new Phaser(1 + random.nextInt(2));
      return List.of(
          phaser::arrive,
          phaser::arriveAndDeregister,
          phaser::register,
          phaser::getUnarrivedParties,
          () -> phaser.awaitAdvanceInterruptibly(0, 1, NANOSECONDS));
    }
  },
  FUTURE_TASK("java.util.concurrent.FutureTask") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      FutureTask<Integer> future = new FutureTask<>(mark, 1);
      return List.of(
          () -> {
            future.run();
            return Thread.interrupted();
          },
          () -> future.cancel(true),
          () -> future.cancel(false),
          () -> future.get(1, NANOSECONDS),
          future::state);
    }
  },
  COMPLETABLE_FUTURE("java.util.concurrent.CompletableFuture") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      CompletableFuture<Integer> first = new CompletableFuture<>();
      CompletableFuture<Integer> second = new CompletableFuture<>();
      CompletableFuture<?> last =
          switch (random.nextInt(4)) {
            case 0 -> first.thenRun(mark).thenRun(mark);
            case 1 -> first.runAfterBoth(second, mark);
            case 2 -> first.applyToEither(second, n -> n).whenComplete((_, _) -> mark.run());
            default -> first.thenCompose(_ -> second).thenRun(mark);
          };
      return List.of(
          () -> first.complete(1),
          () -> first.complete(3),
          () -> second.complete(2),
          () -> first.thenRun(mark).isDone(),
          () -> last.completeExceptionally(new IllegalStateException()),
          () -> last.get(1, NANOSECONDS),
          () -> first.get(1, NANOSECONDS));
    }
  },
  FIXED_POOL("java.util.concurrent.Executors+") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      return poolOperations(Executors.newFixedThreadPool(1, daemons()), mark);
    }
  },
  SCHEDULED_POOL("java.util.concurrent.Executors+") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      ScheduledExecutorService pool = Executors.newScheduledThreadPool(1, daemons());
      List<Script.Question> operations = new ArrayList<>(poolOperations(pool, mark));
      operations.set(0, () -> pool.schedule(mark, 1, NANOSECONDS).state());
      return operations;
    }
  };

  /** The line of a models.properties that puts the JDK's own code in the model's place. */
  final String withoutModel;

  Contest(String modelled) {
    withoutModel = modelled + " =\n";
  }

  abstract List<Script.Question> operations(Random random, Runnable mark);

  private static ThreadFactory daemons() {
    return Thread.ofPlatform().daemon().factory();
  }

  /** A shutdown comes last: a pool that a second thread then uses would give way to the JDK's. */
  private static List<Script.Question> poolOperations(ExecutorService pool, Runnable mark) {
    return List.of(
        () -> {
          pool.execute(mark);
          return true;
        },
        () -> pool.submit(mark).cancel(false),
        pool::isShutdown,
        () -> pool.awaitTermination(0, NANOSECONDS),
        new Bout.Ending(
            () -> {
              pool.shutdown();
              return pool.isTerminated();
            }),
        new Bout.Ending(
            () -> {
              pool.shutdown();
              return pool.awaitTermination(1, NANOSECONDS);
            }),
        new Bout.Ending(
            () -> {
              pool.shutdown();
              return pool.shutdownNow().size();
            }),
        new Bout.Ending(() -> pool.shutdownNow().size() + " " + pool.isTerminated()));
  }

  private static Object under(Lock lock, Script.Question question) throws Throwable {
    lock.lock();
    try {
      return question.ask();
    } finally {
      lock.unlock();
    }
  }

  private static boolean unlockIf(Lock lock, boolean held, Runnable mark) {
    if (held) {
      mark.run();
      lock.unlock();
    }
    return held;
  }
}
