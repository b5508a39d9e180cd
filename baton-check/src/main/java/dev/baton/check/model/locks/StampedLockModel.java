package dev.baton.check.model.locks;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.io.Serializable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.concurrent.locks.StampedLock}. A writer takes the lowest version
 * of which the state holds no stamp, so old stamps stay invalid and yet states can repeat.
 */
@SuppressWarnings("serial")
public class StampedLockModel implements Serializable {
  private static final int OPTIMISTIC = 0;
  private static final int READ = 1;
  private static final int WRITE = 2;
  private static final int MODE = 3;

  /** Requests to read that must, or may, wait behind the line although only readers are in. */
  private static final int READ_IN_TURN = READ | 4;

  private static final int READ_PERHAPS_IN_TURN = READ | 8;

  /** The upper bits of every stamp, which other numbers are unlikely to have. */
  private static final long MARK = 0x57A3_9ED1L << 32;

  /** A request is a mode, or one of those two. Other newcomers go ahead of the line. */
  static final class Core extends Turnstile {
    /** Versions from here up are counted, while only one thread can reach the lock. */
    private static final int FIRST_PRIVATE = 1 << 16;

    int version;
    int counted = FIRST_PRIVATE;
    int readers;
    boolean written;

    Core(Object face) {
      super(face, false);
    }

    @Override
    boolean isOpen(int request) {
      return !written && (request != WRITE || readers == 0);
    }

    @Override
    boolean mayBarge(int request) {
      return request == READ_PERHAPS_IN_TURN ? Vm.choose(2) == 0 : request != READ_IN_TURN;
    }

    @Override
    void take(int request) {
      Vm.note(request == WRITE ? "locks" : "read-locks", face);
      if (request != WRITE) {
        readers++;
        return;
      }
      written = true;
      if (Vm.isPrivate(face) || Vm.isOutsideRuns()) {
        version = counted++;
        return;
      }
      version = 0;
      while (Heap.holdsNumberFrom(stamp(OPTIMISTIC), stamp(WRITE))) {
        version++;
      }
    }

    @Override
    Feature looking() {
      return Feature.PERMITS;
    }

    @Override
    boolean keepsLine() {
      return true;
    }

    long stamp(int mode) {
      return MARK | (long) version << 2 | mode;
    }

    /** Whether no writer has come since a stamp was given, or it is the present writer's. */
    boolean isValid(long stamp) {
      return (stamp & ~MODE) == stamp(OPTIMISTIC) && written == ((stamp & MODE) == WRITE);
    }

    boolean holds(int mode) {
      return mode == READ ? readers > 0 : written;
    }

    boolean letGo(int mode) {
      boolean held = holds(mode);
      if (held) {
        Vm.note(mode == READ ? "read-unlocks" : "unlocks", face);
        readers -= mode == READ ? 1 : 0;
        written = false;
      }
      return held;
    }
  }

  @SuppressWarnings("this-escape")
  private final Core core = new Core(this);

  private @Nullable View readView;
  private @Nullable View writeView;

  public StampedLockModel() {
    Vm.notice(Feature.STAMPS);
  }

  public long writeLock() {
    core.pass(WRITE);
    return core.stamp(WRITE);
  }

  /** The JDK tries only once, and queues if another reader has just come or gone. */
  public long readLock() {
    core.pass(READ_PERHAPS_IN_TURN);
    return core.stamp(READ);
  }

  public long tryWriteLock() {
    return core.barge(WRITE) ? core.stamp(WRITE) : 0;
  }

  public long tryReadLock() {
    return core.barge(READ) ? core.stamp(READ) : 0;
  }

  public long tryWriteLock(long time, TimeUnit unit) throws InterruptedException {
    return core.passInterruptibly(WRITE, unit.toNanos(time)) ? core.stamp(WRITE) : 0;
  }

  public long tryReadLock(long time, TimeUnit unit) throws InterruptedException {
    return core.passInterruptibly(READ_IN_TURN, unit.toNanos(time)) ? core.stamp(READ) : 0;
  }

  public long writeLockInterruptibly() throws InterruptedException {
    core.passInterruptibly(WRITE, Wait.FOREVER);
    return core.stamp(WRITE);
  }

  public long readLockInterruptibly() throws InterruptedException {
    core.passInterruptibly(READ, Wait.FOREVER);
    return core.stamp(READ);
  }

  public long tryOptimisticRead() {
    Vm.action(this);
    return core.written ? 0 : core.stamp(OPTIMISTIC);
  }

  public boolean validate(long stamp) {
    Vm.action(this);
    return core.isValid(stamp);
  }

  public void unlockWrite(long stamp) {
    release(stamp, WRITE);
  }

  public void unlockRead(long stamp) {
    release(stamp, READ);
  }

  public void unlock(long stamp) {
    release(stamp, isWriteLockStamp(stamp) ? WRITE : READ);
  }

  private void release(long stamp, int mode) {
    Vm.action(this);
    if (!core.isValid(stamp) || (stamp & MODE) != mode || !core.letGo(mode)) {
      throw new IllegalMonitorStateException();
    }
  }

  public long tryConvertToWriteLock(long stamp) {
    return convert(stamp, WRITE);
  }

  public long tryConvertToReadLock(long stamp) {
    return convert(stamp, READ);
  }

  public long tryConvertToOptimisticRead(long stamp) {
    return convert(stamp, OPTIMISTIC);
  }

  private long convert(long stamp, int to) {
    Vm.action(this);
    int from = (int) (stamp & MODE);
    if (!core.isValid(stamp) || (from != OPTIMISTIC && !core.holds(from))) {
      return 0;
    } else if (from == to) {
      return stamp;
    } else if (to == WRITE && core.readers != (from == READ ? 1 : 0)) {
      return 0;
    }
    if (from != OPTIMISTIC) {
      core.letGo(from);
    }
    if (to != OPTIMISTIC) {
      core.take(to);
    }
    return core.stamp(to);
  }

  public boolean tryUnlockWrite() {
    Vm.action(this);
    return core.letGo(WRITE);
  }

  public boolean tryUnlockRead() {
    Vm.action(this);
    return core.letGo(READ);
  }

  public boolean isWriteLocked() {
    Vm.action(this);
    return core.written;
  }

  public boolean isReadLocked() {
    Vm.action(this);
    return core.readers > 0;
  }

  public int getReadLockCount() {
    Vm.action(this);
    return core.readers;
  }

  public static boolean isWriteLockStamp(long stamp) {
    return (stamp & MODE) == WRITE;
  }

  public static boolean isReadLockStamp(long stamp) {
    return (stamp & MODE) == READ;
  }

  public static boolean isLockStamp(long stamp) {
    return (stamp & MODE) != OPTIMISTIC;
  }

  public static boolean isOptimisticReadStamp(long stamp) {
    return stamp != 0 && !isLockStamp(stamp);
  }

  @Override
  public String toString() {
    Vm.action(this);
    String read = core.readers == 0 ? "[Unlocked]" : "[Read-locks:" + core.readers + "]";
    String state = core.written ? "[Write-locked]" : read;
    return super.toString() + state;
  }

  public Lock asReadLock() {
    readView = readView == null ? new View(READ) : readView;
    return readView;
  }

  public Lock asWriteLock() {
    writeView = writeView == null ? new View(WRITE) : writeView;
    return writeView;
  }

  public ReadWriteLock asReadWriteLock() {
    return new ReadWriteLock() {
      @Override
      public Lock readLock() {
        return asReadLock();
      }

      @Override
      public Lock writeLock() {
        return asWriteLock();
      }
    };
  }

  private final class View implements Lock {
    private final int mode;

    View(int mode) {
      this.mode = mode;
    }

    @Override
    public void lock() {
      core.pass(mode == READ ? READ_PERHAPS_IN_TURN : WRITE);
    }

    @Override
    public void lockInterruptibly() throws InterruptedException {
      core.passInterruptibly(mode, Wait.FOREVER);
    }

    @Override
    public boolean tryLock() {
      return core.barge(mode);
    }

    @Override
    public boolean tryLock(long time, TimeUnit unit) throws InterruptedException {
      return (mode == READ ? tryReadLock(time, unit) : tryWriteLock(time, unit)) != 0;
    }

    @Override
    public void unlock() {
      Vm.action(core.face);
      if (!core.letGo(mode)) {
        throw new IllegalMonitorStateException();
      }
    }

    @Override
    public Condition newCondition() {
      throw new UnsupportedOperationException();
    }
  }
}
