package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.ThreadModel;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.concurrent.locks.LockSupport}. */
public final class LockSupportModel {
  private static final long FOREVER = 0;

  private LockSupportModel() {}

  public static void unpark(@Nullable Thread thread) {
    if (thread != null) {
      Vm.action(thread);
      ThreadModel.of(thread).permit = Vm.slotOf(thread) >= 0;
    }
  }

  public static void park() {
    park(null);
  }

  public static void park(@Nullable Object blocker) {
    await(blocker, FOREVER, true);
  }

  /** Parks without spurious wake-ups. */
  public static void parkFirmly(@Nullable Object blocker) {
    await(blocker, FOREVER, false);
  }

  public static void parkNanos(long nanos) {
    parkNanos(null, nanos);
  }

  public static void parkNanos(@Nullable Object blocker, long nanos) {
    if (nanos > 0) {
      await(blocker, nanos, true);
    }
  }

  public static void parkUntil(long millis) {
    parkUntil(null, millis);
  }

  public static void parkUntil(@Nullable Object blocker, long millis) {
    parkNanos(blocker, Clock.toNanos(millis - Clock.millis(), 0));
  }

  public static void setCurrentBlocker(@Nullable Object blocker) {}

  /** For the JDK's own read-write lock, which only needs live threads to differ. */
  static long getThreadId(Thread thread) {
    return Vm.slotOf(thread);
  }

  private static void await(@Nullable Object blocker, long nanos, boolean spurious) {
    Context.beginWait(Context.waiting(nanos != FOREVER));
    Vm.blockingAction(Vm.thread());
    Context.endWait();
    ThreadModel self = ThreadModel.currentThread();
    if (self.permit) {
      self.permit = false;
    } else if (Interrupts.isPending()) {
      return;
    } else if (nanos != FOREVER) {
      Vm.note("times out", null);
      Clock.pass(nanos);
    } else {
      Vm.waitFor(spurious && Vm.spurious(), blocker, null);
      Vm.note("wakes spuriously", null);
    }
  }
}
