package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.io.Serializable;
import java.util.Collection;
import java.util.concurrent.TimeUnit;

/** Stands in for {@link java.util.concurrent.Semaphore}. */
@SuppressWarnings("serial")
public class SemaphoreModel implements Serializable {
  /** A request is a number of permits. */
  static final class Permits extends Turnstile {
    int available;

    Permits(Object face, boolean fair, int available) {
      super(face, fair);
      this.available = available;
    }

    @Override
    boolean isOpen(int request) {
      return available - request >= 0;
    }

    @Override
    void take(int request) {
      Vm.note("acquires", face);
      available -= request;
    }

    @Override
    Feature looking() {
      return Feature.PERMITS;
    }
  }

  private final Permits permits;

  public SemaphoreModel(int permits) {
    this(permits, false);
  }

  @SuppressWarnings("this-escape")
  public SemaphoreModel(int permits, boolean fair) {
    this.permits = new Permits(this, fair, permits);
  }

  public void acquire() throws InterruptedException {
    permits.passInterruptibly(1, Wait.FOREVER);
  }

  public void acquire(int count) throws InterruptedException {
    permits.passInterruptibly(toWaitFor(count), Wait.FOREVER);
  }

  public void acquireUninterruptibly() {
    permits.pass(1);
  }

  public void acquireUninterruptibly(int count) {
    permits.pass(toWaitFor(count));
  }

  public boolean tryAcquire() {
    return permits.barge(1);
  }

  public boolean tryAcquire(int count) {
    return permits.barge(checked(count));
  }

  public boolean tryAcquire(long time, TimeUnit unit) throws InterruptedException {
    return permits.passInterruptibly(1, unit.toNanos(time));
  }

  public boolean tryAcquire(int count, long time, TimeUnit unit) throws InterruptedException {
    return permits.passInterruptibly(toWaitFor(count), unit.toNanos(time));
  }

  public void release() {
    add(1);
  }

  public void release(int count) {
    add(checked(count));
  }

  private void add(int count) {
    if (permits.available > Integer.MAX_VALUE / 2 || count > Integer.MAX_VALUE / 4) {
      Vm.notice(Feature.PERMITS); // An overflow tells the count.
    }
    permits.beforeRelease();
    if (permits.available + count < permits.available) {
      throw new Error("Maximum permit count exceeded");
    }
    Vm.note("releases", this);
    permits.available += count;
  }

  public int availablePermits() {
    permits.look();
    return permits.available;
  }

  public int drainPermits() {
    permits.look();
    int drained = permits.available;
    permits.available = 0;
    return drained;
  }

  protected void reducePermits(int count) {
    checked(count);
    permits.look();
    if (permits.available - count > permits.available) {
      throw new Error("Permit count underflow");
    }
    permits.available -= count;
  }

  public boolean isFair() {
    return permits.fair;
  }

  public final boolean hasQueuedThreads() {
    return getQueueLength() > 0;
  }

  public final int getQueueLength() {
    return permits.lookAtLine().length();
  }

  protected Collection<Thread> getQueuedThreads() {
    return permits.lookAtLine().threads().reversed();
  }

  @Override
  public String toString() {
    permits.look();
    int available = permits.available;
    return super.toString() + "[Permits = " + available + "]";
  }

  /** A waiter for many holds up those behind it that want fewer, so the line then matters. */
  private static int toWaitFor(int count) {
    if (checked(count) != 1) {
      Vm.notice(Feature.LOCK_QUEUES);
    }
    return count;
  }

  private static int checked(int count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    return count;
  }
}
