package dev.baton.check.model.trim;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.model.time.Agenda;
import java.util.AbstractQueue;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Takes the place of the queue of the JDK's own ScheduledThreadPoolExecutor. */
public final class DelayedQueue extends AbstractQueue<Runnable> implements BlockingQueue<Runnable> {
  private final Agenda agenda = new Agenda(Agenda.Ties.OLDEST);

  @Override
  public boolean offer(Runnable task) {
    long time = InScheduler.timeOf(task);
    Vm.action(this);
    agenda.add(task, time);
    return true;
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
    Agenda.Item item = agenda.next();
    if (Wait.isInterrupted(item != null)) {
      throw new InterruptedException();
    }
    if (item == null || (nanos != Wait.FOREVER && item.delay() > nanos && Vm.choose(2) == 1)) {
      Wait.timeOut(nanos, this, null);
      return null;
    }
    return agenda.takeWhenDue(item);
  }

  @Override
  public @Nullable Runnable poll() {
    Vm.action(this);
    Agenda.Item item = agenda.next();
    return item == null || (item.delay() > 0 && Vm.choose(2) == 1)
        ? null
        : agenda.takeWhenDue(item);
  }

  @Override
  public @Nullable Runnable peek() {
    Vm.action(this);
    Agenda.Item item = agenda.next();
    return item == null ? null : item.task;
  }

  @Override
  public boolean remove(@Nullable Object task) {
    Vm.action(this);
    return agenda.remove(task);
  }

  @Override
  public int size() {
    Vm.action(this);
    return agenda.size();
  }

  @Override
  public void clear() {
    Vm.action(this);
    agenda.removeIf(_ -> true);
  }

  @Override
  public Object[] toArray() {
    Vm.action(this);
    Agenda.noteListing(agenda.size());
    Runnable[] tasks = agenda.tasks();
    return Arrays.copyOf(tasks, tasks.length, Object[].class);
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
        DelayedQueue.this.remove(tasks[given - 1]);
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
}
