package dev.baton.check.jdk;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Function;
import java.util.function.Supplier;

/** Operations on the synchronizers. One that could wait for ever is made only when it need not. */
@SuppressWarnings("DoNotCall") // Calls that always throw are compared too.
final class LockScripts {
  private LockScripts() {}

  private static void addLock(Script script, String name, Lock lock) {
    script
        .ask(name + "tryLock", lock::tryLock)
        .ask(name + "timed tryLock", () -> lock.tryLock(script.below(3) - 1, NANOSECONDS))
        .act(name + "unlock", lock::unlock)
        .act(name + "unlock", lock::unlock);
  }

  private static void addCondition(Script script, Condition condition) {
    script
        .ask("await", () -> condition.await(script.below(3) - 1, NANOSECONDS))
        .ask("awaitNanos", () -> condition.awaitNanos(script.below(2)) <= 0)
        .act("signal", condition::signal)
        .act("signalAll", condition::signalAll);
  }

  static void reentrant(Script script) {
    ReentrantLock lock = new ReentrantLock(script.flip());
    Condition own = lock.newCondition();
    Condition foreign = new ReentrantLock().newCondition();
    addLock(script, "", lock);
    addCondition(script, own);
    script
        .withInterrupts()
        .act(
            "lock",
            () -> {
              if (lock.isHeldByCurrentThread() || !lock.isLocked()) {
                if (script.flip()) {
                  lock.lock();
                } else {
                  lock.lockInterruptibly();
                }
              }
            })
        .ask(
            "state", () -> lock + " " + lock.getHoldCount() + lock.isFair() + lock.getQueueLength())
        .ask("hasWaiters", () -> lock.hasWaiters((Condition) script.oneOf(own, foreign, null)))
        .ask(
            "hasQueuedThread",
            () -> lock.hasQueuedThread(script.flip() ? null : Thread.currentThread()));
  }

  static void readWrite(Script script) {
    ReentrantReadWriteLock lock = new ReentrantReadWriteLock(script.flip());
    addLock(script, "read ", lock.readLock());
    addLock(script, "write ", lock.writeLock());
    addCondition(script, lock.writeLock().newCondition());
    script
        .withInterrupts()
        .act("newCondition", lock.readLock()::newCondition)
        .ask("text", () -> lock + " " + lock.readLock() + lock.writeLock())
        .ask("holds", () -> lock.getReadHoldCount() + " " + lock.getWriteHoldCount())
        .ask(
            "state",
            () -> lock.getReadLockCount() + " " + lock.isWriteLocked() + lock.hasQueuedThreads());
  }

  static void stamped(Script script) {
    StampedLock lock = new StampedLock();
    long[] stamps = new long[2];
    Function<Long, String> keep =
        stamp -> {
          stamps[script.below(2)] = stamp;
          return ""
              + StampedLock.isWriteLockStamp(stamp)
              + StampedLock.isReadLockStamp(stamp)
              + StampedLock.isOptimisticReadStamp(stamp)
              + StampedLock.isLockStamp(stamp);
        };
    Supplier<Long> any = () -> stamps[script.below(2)];
    addLock(
        script, "view ", script.flip() ? lock.asReadLock() : lock.asReadWriteLock().writeLock());
    script
        .withInterrupts()
        .ask("tryWriteLock", () -> keep.apply(lock.tryWriteLock(script.below(2), NANOSECONDS)))
        .ask("tryReadLock", () -> keep.apply(lock.tryReadLock()))
        .ask("optimistic", () -> keep.apply(lock.tryOptimisticRead()))
        .ask("toWrite", () -> keep.apply(lock.tryConvertToWriteLock(any.get())))
        .ask("toRead", () -> keep.apply(lock.tryConvertToReadLock(any.get())))
        .ask("toOptimistic", () -> keep.apply(lock.tryConvertToOptimisticRead(any.get())))
        .ask("validate", () -> lock.validate(any.get()))
        .act("unlock", () -> lock.unlock(any.get()))
        .act("unlockRead", () -> lock.unlockRead(any.get()))
        .act("unlockWrite", () -> lock.unlockWrite(any.get()))
        .ask("tryUnlock", () -> lock.tryUnlockRead() || lock.tryUnlockWrite())
        .ask("state", () -> lock + " " + lock.isReadLocked() + lock.isWriteLocked());
  }

  static void semaphore(Script script) {
    Semaphore permits = new Semaphore(script.below(4) - 1, script.flip());
    script
        .withInterrupts()
        .ask("tryAcquire", permits::tryAcquire)
        .ask("tryAcquire some", () -> permits.tryAcquire(script.below(4) - 1))
        .ask("timed", () -> permits.tryAcquire(script.below(4) - 1, script.below(2), NANOSECONDS))
        .act("acquire", () -> permits.acquire(Math.min(1, permits.availablePermits())))
        .act("release", permits::release)
        .act("release some", () -> permits.release((int) script.oneOf(-1, 0, 2, Integer.MAX_VALUE)))
        .ask("drain", permits::drainPermits)
        .ask("state", () -> permits + " " + permits.isFair() + permits.hasQueuedThreads());
  }

  static void latch(Script script) {
    CountDownLatch[] latch = {new CountDownLatch(2)};
    script
        .withInterrupts()
        .act("new", () -> latch[0] = new CountDownLatch(script.below(4) - 1))
        .act("countDown", () -> latch[0].countDown())
        .ask("await", () -> latch[0].await(script.below(3) - 1, NANOSECONDS))
        .ask("state", () -> latch[0] + " " + latch[0].getCount());
  }

  static void phaser(Script script) {
    Phaser root = new Phaser(script.below(3));
    Phaser child = new Phaser(root, script.below(2));
    Supplier<Phaser> any = () -> script.flip() ? root : child;
    script
        .withInterrupts()
        .ask(
            "register",
            () ->
                (child.getUnarrivedParties() > 0 || child.getRegisteredParties() == 0
                        ? any.get()
                        : root)
                    .register())
        .ask("bulkRegister", () -> any.get().bulkRegister((int) script.oneOf(-1, 0, 70_000)))
        .ask("arrive", () -> child.getUnarrivedParties() > 0 ? child.arrive() : root.arrive())
        .ask("leave", () -> (child.getUnarrivedParties() > 0 ? child : root).arriveAndDeregister())
        .ask(
            "meet",
            () ->
                root.getUnarrivedParties() == 1 && child.getUnarrivedParties() == 0
                    ? root.arriveAndAwaitAdvance()
                    : 0)
        .ask(
            "await", () -> any.get().awaitAdvanceInterruptibly(script.below(4) - 1, 1, NANOSECONDS))
        .act(
            "terminate",
            () -> {
              if (script.below(8) == 0) {
                any.get().forceTermination();
              }
            })
        .ask(
            "state",
            () ->
                root.isTerminated()
                    ? root.getPhase() + " " + child.getPhase()
                    : root + " " + child);
  }

  @SuppressWarnings("WaitNotInLoop")
  static void monitors(Script script) {
    Object monitor = new Object();
    Script.Action waits =
        () -> monitor.wait(script.below(2) - 1, (int) script.oneOf(1, -1, 1_000_000));
    script
        .withInterrupts()
        .act("bare wait", waits)
        .act("bare notify", monitor::notify)
        .ask("holdsLock", () -> Thread.holdsLock(script.oneOf(monitor, script, null)))
        .ask(
            "wait",
            () -> {
              synchronized (monitor) {
                monitor.notifyAll();
                waits.run();
                return Thread.holdsLock(monitor);
              }
            })
        .act(
            "park",
            () -> {
              LockSupport.unpark(Thread.currentThread());
              LockSupport.park();
            })
        .act("parkNanos", () -> LockSupport.parkNanos(script.below(3) - 1))
        .act("unpark nobody", () -> LockSupport.unpark(null));
  }
}
