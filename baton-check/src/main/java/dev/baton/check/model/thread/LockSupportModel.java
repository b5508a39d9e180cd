package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.util.concurrent.locks.LockSupport}. */
public final class LockSupportModel {
  private static final long FOREVER = 0;

  private LockSupportModel() {}

  public static void unpark(@Nullable Thread thread) {
    if (thread != null) {
      Vm.action(thread);
      ThreadModel.of(thread).permit = Vm.slotOf(thread) >= 0;
      ThreadModel.of(thread).permitInDoubt = false;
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

  public static void parkFirmly(@Nullable Object blocker, long nanos) {
    if (nanos > 0) {
      await(blocker, nanos, false);
    }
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

  /**
   * The real code of a modelled wait parks, and so may use up the permit. Whether a thread had to
   * wait is known only if threads' states are kept, which they are once a program's own park relies
   * on such a permit.
   */
  static void afterModelledWait(boolean parked) {
    ThreadModel self = ThreadModel.currentThread();
    if (self.permit && !Vm.has(Feature.THREAD_STATE)) {
      self.permitInDoubt = true;
    } else if (self.permit && parked && Vm.choose(2) == 1) {
      Vm.note("uses up its permit", null);
      self.permit = false;
    }
  }

  private static void await(@Nullable Object blocker, long nanos, boolean spurious) {
    Context.beginJvmWait(Context.waiting(nanos != FOREVER));
    Vm.blockingAction(Vm.thread());
    Context.endJvmWait();
    ThreadModel self = ThreadModel.currentThread();
    if (self.permit) {
      if (self.permitInDoubt && spurious) {
        Vm.notice(Feature.THREAD_STATE);
      }
      self.permit = false;
      self.permitInDoubt = false;
    } else if (Interrupts.isPending()) {
      return;
    } else if (nanos == FOREVER) {
      Vm.waitFor(spurious && Vm.spurious(), blocker, null);
      Vm.note("wakes spuriously", null);
    } else if (spurious) {
      Clock.passUnlessWoken(nanos);
    } else {
      Vm.note("times out", null);
      Clock.pass(nanos);
    }
  }
}
