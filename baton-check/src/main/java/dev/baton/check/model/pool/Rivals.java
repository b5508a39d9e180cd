package dev.baton.check.model.pool;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.Rows;
import dev.baton.check.model.thread.Wait;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of one {@code invokeAny} of a thread-per-task executor. They have no futures, so each
 * runs even if it has lost before it begins, and is only interrupted.
 */
final class Rivals<T> {
  private boolean hasWinner;
  private @Nullable T value;
  private @Nullable Throwable firstFailure;
  private int failures;

  /** Returns false if the time runs out. */
  boolean compete(
      Collection<? extends Callable<T>> tasks, Function<Runnable, Thread> starter, long nanos)
      throws InterruptedException {
    Thread[] threads = {};
    try {
      for (Callable<T> task : tasks) {
        Objects.requireNonNull(task);
        Thread thread = starter.apply(() -> run(task));
        threads = Rows.with(threads, thread);
      }
      int count = threads.length;
      if (count == 0) {
        throw new IllegalArgumentException("'tasks' is empty");
      }
      Wait.checkInterrupt();
      return Wait.until(() -> hasWinner || failures == count, nanos, this);
    } finally {
      for (Thread thread : threads) {
        if (thread.isAlive()) {
          thread.interrupt();
        }
      }
    }
  }

  private void run(Callable<T> task) {
    try {
      T result = task.call();
      Vm.action(this);
      value = hasWinner ? value : result;
      hasWinner = true;
    } catch (Throwable failure) {
      Vm.action(this);
      firstFailure = firstFailure == null ? failure : firstFailure;
      failures++;
    }
  }

  /** Call once the contest is decided, after which the answer does not change. */
  @SuppressWarnings("NullAway")
  T result() throws ExecutionException {
    if (!hasWinner) {
      throw new ExecutionException(firstFailure);
    }
    return value;
  }
}
