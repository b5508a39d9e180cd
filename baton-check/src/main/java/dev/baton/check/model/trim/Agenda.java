package dev.baton.check.model.trim;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Wait;
import java.util.AbstractQueue;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A scheduled executor's queue. Any time may pass between two calls, so a task may come due
 * whenever no task that was added before it must be due by then.
 */
@SuppressWarnings("ReferenceEquality")
public final class Agenda extends AbstractQueue<Runnable> implements BlockingQueue<Runnable> {
  /** A task, and its time as {@link InScheduler} explains it. */
  static final class Item {
    final Runnable task;
    final long time;

    Item(Runnable task, long time) {
      this.task = task;
      this.time = time;
    }
  }

  private Item[] items = {};

  @Override
  public boolean offer(Runnable task) {
    long time = InScheduler.timeOf(task);
    Vm.action(this);
    addNow(task, time);
    return true;
  }

  /** This and the next three are parts of their callers' steps. */
  public void addNow(Runnable task, long time) {
    items = Rows.with(items, new Item(task, time));
  }

  public @Nullable Runnable takeNow() {
    Item item = next();
    return item == null ? null : removeWhenDue(item);
  }

  public int sizeNow() {
    return items.length;
  }

  public Runnable[] removeNow(Predicate<Object> test) {
    Runnable[] removed = {};
    for (Item item : items) {
      if (test.test(item.task)) {
        items = Rows.without(items, item);
        removed = Rows.with(removed, item.task);
      }
    }
    return removed;
  }

  @Override
  public boolean offer(Runnable task, long time, TimeUnit unit) {
    return offer(task);
  }

  @Override
  public void put(Runnable task) {
    offer(task);
  }

  @Override
  public Runnable take() throws InterruptedException {
    return Objects.requireNonNull(poll(Wait.FOREVER, TimeUnit.NANOSECONDS));
  }

  @Override
  public @Nullable Runnable poll(long time, TimeUnit unit) throws InterruptedException {
    long nanos = unit.toNanos(time);
    Wait.checkInterrupt();
    Context.beginWait(Thread.State.TIMED_WAITING);
    Vm.blockingAction(this);
    Context.endWait();
    Item item = next();
    if (Wait.isInterrupted(item != null)) {
      throw new InterruptedException();
    }
    if (item == null || (nanos != Wait.FOREVER && delayOf(item) > nanos && Vm.choose(2) == 1)) {
      Wait.timeOut(nanos, this, null);
      return null;
    }
    return removeWhenDue(item);
  }

  @Override
  public @Nullable Runnable poll() {
    Vm.action(this);
    Item item = next();
    return item == null || (delayOf(item) > 0 && Vm.choose(2) == 1) ? null : removeWhenDue(item);
  }

  @Override
  public @Nullable Runnable peek() {
    Vm.action(this);
    Item item = next();
    return item == null ? null : item.task;
  }

  @Override
  public boolean remove(@Nullable Object task) {
    Vm.action(this);
    for (Item item : items) {
      if (item.task == task) {
        items = Rows.without(items, item);
        return true;
      }
    }
    return false;
  }

  @Override
  public int size() {
    Vm.action(this);
    return items.length;
  }

  @Override
  public void clear() {
    Vm.action(this);
    items = new Item[0];
  }

  @Override
  public Object[] toArray() {
    Vm.action(this);
    Object[] tasks = new Object[items.length];
    for (int i = 0; i < tasks.length; i++) {
      tasks[i] = items[i].task;
    }
    return tasks;
  }

  @Override
  public <T> T[] toArray(T[] array) {
    return Arrays.asList(toArray()).toArray(array);
  }

  @Override
  public Iterator<Runnable> iterator() {
    Object[] tasks = toArray();
    return new Iterator<>() {
      private int given;

      @Override
      public boolean hasNext() {
        return given < tasks.length;
      }

      @Override
      public Runnable next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        return (Runnable) tasks[given++];
      }

      @Override
      public void remove() {
        Agenda.this.remove(tasks[given - 1]);
      }
    };
  }

  @Override
  public int remainingCapacity() {
    return Integer.MAX_VALUE;
  }

  @Override
  public int drainTo(Collection<? super Runnable> sink) {
    return drainTo(sink, Integer.MAX_VALUE);
  }

  @Override
  public int drainTo(Collection<? super Runnable> sink, int most) {
    int count = 0;
    for (Runnable task; count < most && (task = poll()) != null; count++) {
      sink.add(task);
    }
    return count;
  }

  /** Tries each task that can be the first to come due. */
  private @Nullable Item next() {
    Item[] candidates = {};
    long bound = Long.MAX_VALUE;
    for (Item item : items) {
      if (candidates.length == 0 || Math.max(item.time, 0) < bound) {
        candidates = Rows.with(candidates, item);
      }
      bound = Math.min(bound, Math.abs(item.time));
    }
    return candidates.length == 0 ? null : candidates[Vm.choose(candidates.length)];
  }

  private static long delayOf(Item item) {
    return Math.abs(item.time) - Clock.elapsed();
  }

  private Runnable removeWhenDue(Item item) {
    items = Rows.without(items, item);
    Clock.pass(delayOf(item));
    return item.task;
  }
}
