package dev.baton.kernel;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The threads that are parked in the kernel. The JDK cannot list virtual threads, so a thread lists
 * itself, weakly, the first time that it parks. Nothing here runs on a path that does not park.
 */
public final class Sleepers {
  private static final Set<Reference<? extends Self>> LISTED = ConcurrentHashMap.newKeySet();
  private static final ReferenceQueue<Self> ENDED = new ReferenceQueue<>();

  private Sleepers() {}

  static void enter(Self self, Waiter waiter) {
    if (!self.listed) {
      for (var ended = ENDED.poll(); ended != null; ended = ENDED.poll()) {
        LISTED.remove(ended);
      }
      LISTED.add(new WeakReference<>(self, ENDED));
      self.listed = true;
    }
    self.parkedIn = waiter;
  }

  static void leave(Self self) {
    self.parkedIn = null;
  }

  /** Each parked thread's wait. The threads are looked at one after another. */
  public static Map<Thread, Waiter> all() {
    Map<Thread, Waiter> waits = new HashMap<>();
    for (Reference<? extends Self> reference : LISTED) {
      Self self = reference.get();
      Waiter waiter = self == null ? null : self.parkedIn;
      if (waiter != null) {
        waits.put(waiter.thread(), waiter);
      }
    }
    return waits;
  }

  /** Whether a thread is still in this wait, and only another thread can end it. */
  public static boolean needsHelp(Waiter waiter) {
    // In this order: a thread that has cleared an interrupt is running, or has left the wait.
    Thread thread = waiter.thread();
    return !thread.isInterrupted()
        && thread.getState() == Thread.State.WAITING
        && waiter.isParkedForGood();
  }
}
