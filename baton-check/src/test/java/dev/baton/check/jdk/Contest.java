package dev.baton.check.jdk;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.baton.spec.Spec;
import java.util.Arrays;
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
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;

/**
 * Seeded programs in which threads use one synchronizer at once. An outcome is what each operation
 * answered and the order of the marks that the threads left, or as much of that as a deadlock
 * shows.
 */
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
          permits::availablePermits);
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
      ExecutorService pool =
          Executors.newFixedThreadPool(1, Thread.ofPlatform().daemon().factory());
      return List.of(
          () -> {
            pool.execute(mark);
            return true;
          },
          () -> {
            pool.execute(mark);
            return true;
          },
          () -> {
            pool.shutdown();
            return pool.isTerminated();
          },
          () -> pool.shutdownNow().size(),
          pool::isShutdown);
    }
  },
  SCHEDULED_POOL("java.util.concurrent.Executors+") {
    @Override
    List<Script.Question> operations(Random random, Runnable mark) {
      ScheduledExecutorService pool =
          Executors.newScheduledThreadPool(1, Thread.ofPlatform().daemon().factory());
      return List.of(
          () -> pool.schedule(mark, 1, NANOSECONDS).state(),
          () -> {
            pool.shutdown();
            return pool.isTerminated();
          },
          () -> pool.shutdownNow().size(),
          pool::isShutdown);
    }
  };

  /** Programs with lower seeds have three operations, and the others four. */
  static final int SHORT_PROGRAMS = 40;

  /** The line of a models.properties that puts the JDK's own code in the model's place. */
  final String withoutModel;

  Contest(String modelled) {
    withoutModel = modelled + " =\n";
  }

  abstract List<Script.Question> operations(Random random, Runnable mark);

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

  public static void main(String[] arguments) throws InterruptedException {
    int seed = Integer.parseInt(arguments[1]) + Spec.choose(Integer.parseInt(arguments[2]));
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    StringBuffer marks = new StringBuffer();
    ThreadLocal<String> name = ThreadLocal.withInitial(() -> "w");
    List<Script.Question> operations =
        valueOf(arguments[0]).operations(random, () -> marks.append(name.get()));
    Script.Question[] chosen = new Script.Question[4];
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < chosen.length; i++) {
      int index = random.nextInt(operations.size());
      chosen[i] = operations.get(index);
      program.append(index);
    }
    String[] answers = new String[chosen.length];
    boolean isLong = seed >= SHORT_PROGRAMS;
    boolean interrupts = random.nextInt(3) == 0;
    Thread other =
        Thread.ofPlatform()
            .start(
                () -> {
                  name.set("o");
                  answers[0] = answerTo(chosen[0]);
                  answers[1] = (isLong ? answerTo(chosen[1]) : "") + Thread.interrupted();
                });
    name.set("m");
    answers[2] = answerTo(chosen[2]);
    if (interrupts) {
      other.interrupt();
    }
    answers[3] = answerTo(chosen[3]);
    other.join();
    Spec.outcome(seed + " " + program + Arrays.toString(answers) + marks);
  }

  private static String answerTo(Script.Question question) {
    try {
      return String.valueOf(question.ask());
    } catch (Throwable thrown) {
      return thrown.getClass().getSimpleName();
    }
  }
}
