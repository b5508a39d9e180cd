package dev.baton.check.model.forkjoin;

import dev.baton.check.bridge.Heap;
import dev.baton.check.bridge.RunsAs;
import dev.baton.check.bridge.Vm;
import dev.baton.check.code.Origin;
import dev.baton.check.model.thread.Wait;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;

/** A fork-join pool's {@code invokeAll} and {@code invokeAny}, over the JDK's own tasks. */
@RunsAs(Origin.TRUSTED)
final class Batches {
  private static final Method JOIN;
  private static final Constructor<?> NEW_ROOT;
  private static final Method INVOKE_ANY;

  static {
    try {
      JOIN = ForkJoinTask.class.getDeclaredMethod("quietlyJoinPoolInvokeAllTask", long.class);
      Class<?> root = Class.forName("java.util.concurrent.ForkJoinTask$InvokeAnyRoot");
      NEW_ROOT = root.getDeclaredConstructor();
      INVOKE_ANY =
          root.getDeclaredMethod(
              "invokeAny", Collection.class, ForkJoinPool.class, boolean.class, long.class);
    } catch (ReflectiveOperationException e) {
      throw Vm.unsupported(Tasks.UNKNOWN);
    }
  }

  private Batches() {}

  /** Joins the newest task first, so a worker that calls this runs them in that order. */
  static <T> List<Future<T>> invokeAll(
      ForkJoinPoolModel pool, Collection<? extends Callable<T>> tasks, long nanos) {
    long deadline = nanos == Wait.FOREVER ? 0 : Vm.ownClock() + nanos;
    deadline = deadline == 0 && nanos != Wait.FOREVER ? -1 : deadline; // Zero means none.
    List<Future<T>> futures = new ArrayList<>();
    try {
      for (Callable<T> task : tasks) {
        ForkJoinTask<T> future = ForkJoinTask.adaptInterruptible(task);
        futures.add(future);
        pool.execute(future);
      }
      for (int i = futures.size() - 1; i >= 0; i--) {
        Heap.invoke(JOIN, futures.get(i), new Object[] {deadline});
      }
      return futures;
    } catch (Throwable failure) {
      for (Future<T> future : futures) {
        future.cancel(true);
      }
      throw Batches.<RuntimeException>rethrow(failure);
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  static <T> T invokeAny(
      ForkJoinPoolModel pool, Collection<? extends Callable<T>> tasks, long nanos) {
    try {
      Object[] arguments = {tasks, pool, nanos != Wait.FOREVER, nanos};
      return (T) Heap.invoke(INVOKE_ANY, NEW_ROOT.newInstance(), arguments);
    } catch (Throwable failure) {
      throw Batches.<RuntimeException>rethrow(failure);
    }
  }

  /** The pool's methods declare what the JDK's code throws. */
  @SuppressWarnings("unchecked")
  private static <E extends Throwable> RuntimeException rethrow(Throwable failure) throws E {
    throw (E) failure;
  }
}
