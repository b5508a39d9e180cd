package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Waiting for the end of a thread. */
final class Joining {
  private Joining() {}

  static boolean awaitEnd(ThreadModel thread, Duration limit) throws InterruptedException {
    long nanos = TimeUnit.NANOSECONDS.convert(limit);
    if (Life.look(thread) == Life.NEW) {
      throw new IllegalThreadStateException("Thread not started");
    }
    if (nanos > 0) {
      awaitEnd(thread, nanos);
    }
    return thread.life == Life.ENDED;
  }

  /** Waits for ever if the time is zero. */
  static void awaitEnd(ThreadModel thread, long nanos) throws InterruptedException {
    if (nanos > 0) {
      Vm.notice(Feature.THREAD_LIFE);
    }
    if (Life.usesMonitor(thread)) {
      awaitEndInMonitor(thread, nanos);
      return;
    }
    // A platform thread's end notifies its joiners, and then an interrupt is too late. A joiner
    // whose time has run out misses that, and a virtual thread's waits at a latch.
    boolean heedsLateInterrupt = thread.virtual || nanos > 0;
    if (heedsLateInterrupt) {
      Wait.commitToFirstLook();
    }
    boolean waited = thread.life != Life.ENDED;
    if (waited && thread.virtual) {
      Context.beginWait(Context.waiting(nanos > 0));
    } else if (waited) {
      Context.beginJvmWait(Context.waiting(nanos > 0));
    }
    Vm.blockingAction(thread);
    if (thread.virtual) {
      Context.endWait();
    } else {
      Context.endJvmWait();
    }
    if (Interrupts.isPending()) {
      Vm.notice(Feature.THREAD_LIFE); // Whether the join throws tells whether the thread has ended.
    }
    if (thread.life == Life.ALIVE) {
      Interrupts.throwIfPending();
      Vm.waitFor(nanos > 0, thread, thread);
      Vm.note("times out", null);
      Clock.pass(nanos);
    } else if (heedsLateInterrupt
        && waited
        && thread.life == Life.ENDED
        && Wait.isInterrupted(true)) {
      throw new InterruptedException();
    }
  }

  private static void awaitEndInMonitor(ThreadModel thread, long nanos)
      throws InterruptedException {
    Monitors.enter(thread);
    try {
      for (boolean inTime = true; inTime && thread.life == Life.ALIVE; inTime = nanos == 0) {
        Monitors.await(thread, nanos, thread);
      }
    } finally {
      Monitors.exit(thread);
    }
  }
}
