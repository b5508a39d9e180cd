package dev.baton.check.model.locks;

import dev.baton.check.model.thread.Wait;
import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;

/** Stands in for {@link java.util.concurrent.locks.ReentrantLock}. */
@SuppressWarnings("serial")
public class ReentrantLockModel extends QueuedLock<Mutex> implements Lock, Serializable {

  public ReentrantLockModel() {
    this(false);
  }

  public ReentrantLockModel(boolean fair) {
    super(face -> new Mutex(face, fair));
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

  @Override
  public String toString() {
    return super.toString() + mutex.describeOwner();
  }
}
