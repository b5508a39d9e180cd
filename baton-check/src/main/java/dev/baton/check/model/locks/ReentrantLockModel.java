package dev.baton.check.model.locks;

import dev.baton.check.model.thread.Wait;
import java.io.Serializable;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.concurrent.locks.ReentrantLock}. */
@SuppressWarnings("serial")
public class ReentrantLockModel implements Lock, Serializable {
  private final Mutex mutex;

  public ReentrantLockModel() {
    this(false);
  }

  @SuppressWarnings("this-escape")
  public ReentrantLockModel(boolean fair) {
    mutex = new Mutex(this, fair);
  }

  @Override
  public void lock() {
    mutex.pass(1);
  }

  @Override
  public void lockInterruptibly() throws InterruptedException {
    mutex.passInterruptibly(1, Wait.FOREVER);
  }

  @Override
  public boolean tryLock() {
    return mutex.barge(1);
  }

  @Override
  public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
    return mutex.passInterruptibly(1, unit.toNanos(time));
  }

  @Override
  public void unlock() {
    mutex.unlock();
  }

  @Override
  public Condition newCondition() {
    return new LockCondition(mutex);
  }

  public int getHoldCount() {
    return mutex.isHeld() ? mutex.holds : 0;
  }

  public boolean isHeldByCurrentThread() {
    return mutex.isHeld();
  }

  public boolean isLocked() {
    mutex.look();
    return mutex.owner != null;
  }

  public final boolean isFair() {
    return mutex.fair;
  }

  protected @Nullable Thread getOwner() {
    mutex.look();
    return mutex.owner;
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final boolean hasQueuedThread(Thread thread) {
    return mutex.lookAtLine().contains(Objects.requireNonNull(thread));
  }

  public final int getQueueLength() {
    return mutex.lookAtLine().length();
  }

  protected Collection<Thread> getQueuedThreads() {
    return mutex.lookAtLine().threads().reversed();
  }

  public boolean hasWaiters(Condition condition) {
    return LockCondition.waitersOf(condition, mutex).first != null;
  }

  public int getWaitQueueLength(Condition condition) {
    return LockCondition.waitersOf(condition, mutex).length();
  }

  protected Collection<Thread> getWaitingThreads(Condition condition) {
    return LockCondition.waitersOf(condition, mutex).threads();
  }

  @Override
  public String toString() {
    return super.toString() + mutex.describeOwner();
  }
}
