package dev.baton.process;

import dev.baton.kernel.Joins;
import dev.baton.kernel.Self;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Waiter;
import org.jspecify.annotations.Nullable;

/**
 * The processes of one {@code par} or {@code parfor}. Unless one fails, the only synchronization is
 * a start and a join for each.
 */
final class Family {
  private final String call;

  // Complete before the first one starts, so that any of them can interrupt all the others. A
  // thread that is interrupted before it starts begins with the interrupt pending.
  private final Thread[] members;
  private int size;

  // Written under this object's monitor; the parent reads it when all members have ended.
  private @Nullable Throwable firstFailure;

  Family(String call, int capacity) {
    this.call = call;
    this.members = new Thread[capacity];
  }

  void add(int index, Task<?> task) {
    members[size++] =
        Thread.ofVirtual()
            .name(call + "[" + index + "]")
            .unstarted(
                () -> {
                  try {
                    task.run();
                  } catch (Throwable failure) {
                    fail(failure);
                  }
                });
  }

  <X extends Exception> void run() throws X, InterruptedException {
    Self.current().checkMayWait(call);
    Waiter.checkInterrupt();
    joinFirst(startAll());
    if (firstFailure != null) {
      Family.<X>rethrow(firstFailure);
    }
  }

  @SuppressWarnings("unchecked") // The tasks can throw no other checked exception.
  private static <X extends Throwable> void rethrow(Throwable failure) throws X {
    throw (X) failure;
  }

  private int startAll() {
    int started = 0;
    try {
      for (; started < members.length; started++) {
        members[started].start();
      }
    } catch (OutOfMemoryError noMoreThreads) {
      fail(noMoreThreads);
    }
    return started;
  }

  private void joinFirst(int count) {
    boolean interruptPending = false;
    for (int joined = 0; joined < count; ) {
      try {
        Joins.join(members[joined], call, Timeouts.FOREVER);
        joined++;
      } catch (InterruptedException interrupt) {
        interruptPending |= !fail(interrupt);
      }
    }
    if (interruptPending) {
      Thread.currentThread().interrupt();
    }
  }

  /** Records a failure, and says whether it is the first. */
  private boolean fail(Throwable failure) {
    if (!record(failure)) {
      return false;
    }
    for (Thread member : members) {
      if (!member.equals(Thread.currentThread())) {
        member.interrupt();
      }
    }
    return true;
  }

  @SuppressWarnings("ReferenceEquality") // A throwable may not suppress itself.
  private synchronized boolean record(Throwable failure) {
    if (firstFailure == null) {
      firstFailure = failure;
      return true;
    }
    boolean onlyStopped =
        failure instanceof InterruptedException && failure.getSuppressed().length == 0;
    if (failure != firstFailure && !onlyStopped) {
      firstFailure.addSuppressed(failure);
    }
    return false;
  }
}
