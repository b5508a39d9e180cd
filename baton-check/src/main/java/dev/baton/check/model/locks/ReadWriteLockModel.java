package dev.baton.check.model.locks;

import dev.baton.check.model.thread.Wait;
import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;

/** Stands in for {@link java.util.concurrent.locks.ReentrantReadWriteLock}. */
@SuppressWarnings("serial")
public class ReadWriteLockModel extends QueuedLock<SharedMutex>
    implements ReadWriteLock, Serializable {
  private final ReadLock readLock;
  private final WriteLock writeLock;

  public ReadWriteLockModel() {
    this(false);
  }

  @SuppressWarnings("this-escape")
  public ReadWriteLockModel(boolean fair) {
    super(face -> new SharedMutex(face, fair));
    readLock = new ReadLock(this);
    writeLock = new WriteLock(this);
  }

  @Override
  public ReadLock readLock() {
    return readLock;
  }

  @Override
  public WriteLock writeLock() {
    return writeLock;
  }

  public int getReadLockCount() {
    mutex.look();
    return mutex.readHolds();
  }

  public boolean isWriteLocked() {
    mutex.look();
    return mutex.owner != null;
  }

  public boolean isWriteLockedByCurrentThread() {
    return mutex.isHeld();
  }

  public int getWriteHoldCount() {
    return writeLock.getHoldCount();
  }

  public int getReadHoldCount() {
    return mutex.ownReadHolds();
  }

  protected Collection<Thread> getQueuedWriterThreads() {
    return mutex.lookAtLine().threads(1, Integer.MAX_VALUE).reversed();
  }

  protected Collection<Thread> getQueuedReaderThreads() {
    return mutex.lookAtLine().threads(SharedMutex.READ, SharedMutex.READ).reversed();
  }

  @Override
  public String toString() {
    mutex.look();
    String counts = "[Write locks = " + mutex.holds + ", Read locks = " + mutex.readHolds() + "]";
    return super.toString() + counts;
  }

  /** The side that readers share. */
  public static class ReadLock implements Lock, Serializable {
    private final SharedMutex mutex;

    protected ReadLock(ReadWriteLockModel lock) {
      mutex = lock.mutex;
    }

    @Override
    public void lock() {
      mutex.pass(SharedMutex.READ);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
      mutex.passInterruptibly(SharedMutex.READ, Wait.FOREVER);
    }

    @Override
    public boolean tryLock() {
      return mutex.barge(SharedMutex.READ);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      return mutex.passInterruptibly(SharedMutex.READ, unit.toNanos(time));
    }

    @Override
    public void unlock() {
      mutex.unlockRead();
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }

    @Override
    public String toString() {
      mutex.look();
      int holds = mutex.readHolds();
      return super.toString() + "[Read locks = " + holds + "]";
    }
  }

  /** The side that excludes all others. */
  public static class WriteLock implements Lock, Serializable {
    private final SharedMutex mutex;

    protected WriteLock(ReadWriteLockModel lock) {
      mutex = lock.mutex;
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

    public boolean isHeldByCurrentThread() {
      return mutex.isHeld();
    }

    public int getHoldCount() {
      return mutex.isHeld() ? mutex.holds : 0;
    }

    @Override
    public String toString() {
      return super.toString() + mutex.describeOwner();
    }
  }
}
