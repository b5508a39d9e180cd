package dev.baton.check.model.time;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.thread.Clock;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of a timer or a scheduled pool. Any time may pass between two calls, so a task may come
 * due whenever no task that was added before it must be due by then. All methods are parts of their
 * callers' steps.
 */
@SuppressWarnings("ReferenceEquality")
public final class Agenda {
  /** Which of two tasks with the same time comes first. */
  public enum Ties {
    OLDEST,
    ANY
  }

  /** A task in the agenda. */
  public static final class Item {
    public final Runnable task;

    /** By the program's clock. If it reads none: the delay, or a fixed rate's period negated. */
    private final long time;

    private Item(Runnable task, long time) {
      this.task = task;
      this.time = time;
    }

    public long delay() {
      return Math.abs(time) - Clock.elapsed();
    }
  }

  private final Ties ties;
  private Item[] items = {};

  public Agenda(Ties ties) {
    this.ties = ties;
  }

  public void add(Runnable task, long time) {
    items = Rows.with(items, new Item(task, time));
  }

  public int size() {
    return items.length;
  }

  /** Call when tasks are listed for a program. The JDK lists them as its heap has them. */
  public static void noteListing(int tasks) {
    if (tasks > 1) {
      Vm.assume("a scheduled pool lists its tasks in the order in which they were added");
    }
  }

  public Runnable[] tasks() {
    Runnable[] tasks = new Runnable[items.length];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = items[i].task;
    }
    return tasks;
  }

  /** Tries each task that can be the first to come due. One at a fixed rate may be long overdue. */
  public @Nullable Item next() {
    Item[] candidates = {};
    long bound = Long.MAX_VALUE;
    for (Item item : items) {
      if (candidates.length == 0 || item.time < bound || (item.time == bound && ties == Ties.ANY)) {
        candidates = Rows.with(candidates, item);
      }
      bound = Math.min(bound, Math.abs(item.time));
    }
    return candidates.length == 0 ? null : candidates[Vm.choose(candidates.length)];
  }

  public @Nullable Runnable take() {
    Item item = next();
    return item == null ? null : takeWhenDue(item);
  }

  public Runnable takeWhenDue(Item item) {
    items = Rows.without(items, item);
    Clock.pass(item.delay());
    return item.task;
  }

  /** Takes out the first occurrence, and returns whether there was one. */
  public boolean remove(@Nullable Object task) {
    for (Item item : items) {
      if (item.task == task) {
        items = Rows.without(items, item);
        return true;
      }
    }
    return false;
  }

  /** Returns the tasks that it has taken out. The test must not pause. */
  public Runnable[] removeIf(Predicate<Object> test) {
    Runnable[] removed = {};
    for (Item item : items) {
      if (test.test(item.task)) {
        items = Rows.without(items, item);
        removed = Rows.with(removed, item.task);
      }
    }
    return removed;
  }
}
