package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** {@code synchronized}, {@code wait} and {@code notify} (JLS 17.1 and 17.2). */
@SuppressWarnings("ReferenceEquality")
public final class Monitors {
  /**
   * A monitor that a thread holds. Kept with the thread, so that an object needs no room for it.
   */
  static final class Held {
    final Object object;
    int depth = 1;
    @Nullable Held next;

    Held(Object object, @Nullable Held next) {
      this.object = object;
      this.next = next;
    }
  }

  private Monitors() {}

  public static void enter(@Nullable Object object) {
    if (object == null) {
      throw new NullPointerException("Cannot enter synchronized block because the lock is null");
    }
    if (object instanceof ThreadModel thread && !thread.isVirtual()) {
      Vm.notice(Feature.THREAD_MONITORS);
    } else if (object instanceof PrintStream) {
      Vm.notice(Feature.STREAM_MONITORS);
    }
    Held held = find(Context.current(), object);
    if (held != null) {
      held.depth++;
      return;
    }
    if (!Vm.isPrivate(object)) {
      if (Vm.has(Feature.THREAD_STATE)) {
        Vm.action(object);
        if (ownerOf(object) == null) {
          hold(object, 1);
          return;
        }
        Context.current().state = Thread.State.BLOCKED;
      }
      awaitFree(object);
    }
    hold(object, 1);
  }

  public static void exit(Object object) {
    Held held = requireHeld(object);
    if (held.depth > 1) {
      held.depth--;
      return;
    }
    if (Vm.has(Feature.THREAD_STATE)) {
      Vm.action(object);
    } else {
      Vm.release(object);
    }
    Vm.note("unlocks", object);
    letGo(object);
  }

  static boolean isHeld(Object object) {
    return find(Context.current(), object) != null;
  }

  /** Waits for ever if the time is zero. */
  public static void await(Object object, long nanos) throws InterruptedException {
    await(object, nanos, null);
  }

  /** A wait for the end of a thread is in a loop, from which no spurious wake-up gets out. */
  static void await(Object object, long nanos, @Nullable ThreadModel joined)
      throws InterruptedException {
    int depth = requireHeld(object).depth;

    // While the thread holds the monitor, only an interrupt or a look at its state can come
    // between.
    boolean disturbed = Interrupts.occur() || Vm.has(Feature.THREAD_STATE);
    if (disturbed) {
      Vm.action(null);
      Interrupts.throwIfPending();
      Context.current().state = Vm.has(Feature.THREAD_STATE) ? Context.waiting(nanos > 0) : null;
    } else {
      Vm.release(null);
    }
    Vm.note("waits on", object);
    letGo(object);
    Context.current().waitSet = object;
    boolean interrupted = false;
    if (disturbed || (nanos > 0 && Vm.has(Feature.CLOCK))) {
      Vm.blockingAction(object);
      boolean notified = Context.current().waitSet == null;
      interrupted = leaveWaitSet(object, nanos, joined);
      if (Vm.has(Feature.THREAD_STATE)) {
        Context.current().state = Thread.State.BLOCKED;
      }
      awaitFree(object);
      // The JVM asks again once it has the monitor, unless the thread was notified.
      interrupted = interrupted || (!notified && Interrupts.isPending() && Vm.choose(2) == 1);
    } else {
      // Leaving the wait set early only spares a notify one of its choices, so one step will do.
      Vm.acquire(object);
      Object owner = ownerOf(object);
      Vm.waitFor(owner == null, object, owner);
      leaveWaitSet(object, nanos, joined);
    }
    hold(object, depth);
    if (interrupted) {
      Interrupts.take();
      throw new InterruptedException();
    }
  }

  /** Returns whether the thread leaves because it is interrupted. */
  private static boolean leaveWaitSet(Object object, long nanos, @Nullable ThreadModel joined) {
    Context self = Context.current();
    if (self.waitSet == null) {
      return false;
    }
    self.waitSet = null;
    if (Interrupts.isPending()) {
      return true;
    }
    if (nanos > 0 && joined == null) {
      Clock.passUnlessWoken(nanos);
    } else if (nanos > 0) {
      Vm.note("times out", null);
      Clock.pass(nanos);
    } else {
      Vm.waitFor(joined == null && Vm.spurious(), object, joined);
      Vm.note("wakes spuriously", null);
    }
    return false;
  }

  public static void wake(Object object, boolean all) {
    requireHeld(object);
    if (Interrupts.occur() || Vm.has(Feature.THREAD_STATE) || Vm.has(Feature.CLOCK)) {
      Vm.action(object);
    }
    Vm.note(all ? "notifies all on" : "notifies one on", object);
    wakeInStep(object, all);
  }

  /** An action that the JVM does holding a monitor, which may be the running thread's already. */
  static void actHolding(Object object) {
    Vm.blockingAction(object);
    Object owner = otherOwnerOf(object);
    Vm.waitFor(owner == null, object, owner);
  }

  static @Nullable Object otherOwnerOf(Object object) {
    return isHeld(object) ? null : ownerOf(object);
  }

  static void wakeInStep(Object object, boolean all) {
    int waiters = 0;
    for (int slot = 0; slot < Vm.slots(); slot++) {
      waiters += isWaiting(slot, object) ? 1 : 0;
    }
    int chosen = all || waiters == 0 ? 0 : Vm.choose(waiters);
    for (int slot = 0; slot < Vm.slots(); slot++) {
      Context other = Context.at(slot);
      if (other != null && isWaiting(slot, object) && (all || chosen-- == 0)) {
        other.waitSet = null;
        other.state = other.state == null ? null : Thread.State.BLOCKED;
        Vm.changed();
      }
    }
  }

  private static boolean isWaiting(int slot, Object object) {
    Context other = Context.at(slot);
    return other != null && other.waitSet == object;
  }

  private static void awaitFree(Object object) {
    if (Vm.has(Feature.THREAD_STATE)) {
      Vm.blockingAction(object);
    } else {
      Vm.acquire(object);
    }
    Object owner = ownerOf(object);
    Vm.waitFor(owner == null, object, owner);
    Context.endJvmWait();
  }

  private static void hold(Object object, int depth) {
    Vm.note("locks", object);
    Context self = Context.current();
    Held held = new Held(object, self.held);
    held.depth = depth;
    self.held = held;
  }

  private static void letGo(Object object) {
    Context self = Context.current();
    Held previous = null;
    for (Held held = self.held; held != null; held = held.next) {
      if (held.object != object) {
        previous = held;
      } else if (previous == null) {
        self.held = held.next;
      } else {
        previous.next = held.next;
      }
    }
  }

  private static Held requireHeld(Object object) {
    Held held = find(Context.current(), object);
    if (held == null) {
      throw new IllegalMonitorStateException("current thread is not owner");
    }
    return held;
  }

  private static @Nullable Object ownerOf(Object object) {
    for (int slot = Vm.slots() - 1; slot >= 0; slot--) {
      Context other = Context.at(slot);
      if (other != null && find(other, object) != null) {
        return Vm.threadAt(slot);
      }
    }
    return null;
  }

  private static @Nullable Held find(Context context, Object object) {
    Held held = context.held;
    while (held != null && held.object != object) {
      held = held.next;
    }
    return held;
  }
}
