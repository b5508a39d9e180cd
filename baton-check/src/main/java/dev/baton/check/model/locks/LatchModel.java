package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.concurrent.TimeUnit;

/** Stands in for {@link java.util.concurrent.CountDownLatch}. */
public class LatchModel {
  /** Open once the count is zero. Waiters never hold one another up. */
  static final class Count extends Turnstile {
    int left;

    Count(Object face, int left) {
      super(face, false);
      this.left = left;
    }

    @Override
    boolean isOpen(int request) {
      return left == 0;
    }

    @Override
    void take(int request) {
      Vm.note("passes", face);
    }

    @Override
    Feature looking() {
      return Feature.LATCH_COUNTS;
    }

    @Override
    boolean keepsLine() {
      return Vm.has(Feature.THREAD_STATE);
    }
  }

  private final Count count;

  @SuppressWarnings("this-escape")
  public LatchModel(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count < 0");
    }
    this.count = new Count(this, count);
  }

  public void await() throws InterruptedException {
    count.passInterruptibly(0, Wait.FOREVER);
  }

  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    return count.passInterruptibly(0, unit.toNanos(time));
  }

  public void countDown() {
    count.beforeRelease();
    Vm.note("counts down", this);
    count.left = Math.max(0, count.left - 1);
  }

  public long getCount() {
    count.look();
    return count.left;
  }

  @Override
  public String toString() {
    count.look();
    int left = count.left;
    return super.toString() + "[Count = " + left + "]";
  }
}
