package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** A fork-join pool's queued tasks, oldest first. Its methods are parts of their callers' steps. */
@SuppressWarnings("ReferenceEquality")
final class Backlog {
  /** A task in the queue of the thread that pushed it. */
  static final class Item {
    final ForkJoinTask<?> task;
    final Thread pusher = Thread.currentThread();

    /** Whether the pusher is one of the pool's own workers. */
    final boolean forked;

    /** The worker that waits to run this task and no other, if there is one. */
    @Nullable WorkerThreadModel worker;

    Item(ForkJoinTask<?> task, boolean forked) {
      this.task = task;
      this.forked = forked;
    }
  }

  Item[] items = {};

  /** The running thread's oldest or newest task. */
  @Nullable Item own(boolean oldest) {
    Item found = null;
    for (Item item : items) {
      if (item.pusher == Thread.currentThread() && (found == null || !oldest)) {
        found = item;
      }
    }
    return found;
  }

  int countOwn() {
    int count = 0;
    for (Item item : items) {
      count += item.pusher == Thread.currentThread() ? 1 : 0;
    }
    return count;
  }

  int count(boolean forked) {
    int count = 0;
    for (Item item : items) {
      count += item.forked == forked ? 1 : 0;
    }
    return count;
  }

  /** The oldest task of each queue: those that can be stolen. */
  Item[] heads() {
    Item[] heads = {};
    for (Item item : items) {
      boolean isHead = true;
      for (Item head : heads) {
        isHead &= head.pusher != item.pusher;
      }
      heads = isHead ? Rows.with(heads, item) : heads;
    }
    return heads;
  }

  @Nullable Item find(@Nullable ForkJoinTask<?> task) {
    for (Item item : items) {
      if (item.task == task) {
        return item;
      }
    }
    return null;
  }

  @Nullable Item assignedTo(WorkerThreadModel worker) {
    for (Item item : items) {
      if (item.worker == worker) {
        return item;
      }
    }
    return null;
  }

  @Nullable ForkJoinTask<?> take(@Nullable Item item) {
    if (item == null) {
      return null;
    }
    items = Rows.without(items, item);
    if (item.worker != null && item.worker != Thread.currentThread()) {
      ForkJoinPoolModel.crewOf(item.worker.pool).working--;
      Vm.dismiss(item.worker);
    }
    return item.task;
  }

  /** Tries each of some tasks. */
  static @Nullable Item any(Item[] items) {
    return items.length == 0 ? null : items[Vm.choose(items.length)];
  }
}
