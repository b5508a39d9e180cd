package dev.baton.check.model.ref;

import dev.baton.check.bridge.RunsAs;
import dev.baton.check.code.Origin;
import dev.baton.check.model.Rows;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link java.lang.ref.ReferenceQueue}. Only the program ever adds to one. */
@RunsAs(Origin.TRUSTED)
public class ReferenceQueueModel<T> {
  private final Object lock = new Object();

  /** Oldest first. Reading it is free in a program that never enqueues. */
  private volatile ReferenceModel<?>[] waiting = {};

  public ReferenceQueueModel() {}

  static boolean add(ReferenceQueueModel<?> queue, ReferenceModel<?> reference) {
    synchronized (queue.lock) {
      if (!ReferenceModel.unregister(reference)) {
        return false;
      }
      queue.waiting = Rows.with(queue.waiting, reference);
      queue.lock.notifyAll();
      return true;
    }
  }

  public @Nullable ReferenceModel<?> poll() {
    if (waiting.length == 0) {
      return null;
    }
    synchronized (lock) {
      ReferenceModel<?>[] all = waiting;
      ReferenceModel<?> newest = all.length == 0 ? null : all[all.length - 1];
      waiting = Rows.without(all, newest);
      return newest;
    }
  }

  public @Nullable ReferenceModel<?> remove() throws InterruptedException {
    return remove(0);
  }

  public @Nullable ReferenceModel<?> remove(long millis) throws InterruptedException {
    if (millis < 0) {
      throw new IllegalArgumentException("Negative timeout value");
    }
    synchronized (lock) {
      while (waiting.length == 0) {
        lock.wait(millis);
        if (millis > 0) {
          break;
        }
      }
      return poll();
    }
  }
}
