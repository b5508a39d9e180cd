package dev.baton.check.model.future;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.forkjoin.DelaySchedulerModel;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link CompletableFuture}, less the methods that overwrite an outcome. */
public class CompletableFutureModel<T> extends Stages<T> implements Future<T> {
  /** Stands in for the JDK's interface of this name. */
  public interface AsynchronousCompletionTask {}

  /** Whether it offers only the methods of a CompletionStage. */
  private boolean minimal;

  public CompletableFutureModel() {}

  private static <U> CompletableFutureModel<U> with(@Nullable Outcome outcome, boolean minimal) {
    CompletableFutureModel<U> future = new CompletableFutureModel<>();
    future.promise.outcome = outcome;
    future.minimal = minimal;
    return future;
  }

  private Promise own() {
    if (minimal) {
      throw new UnsupportedOperationException();
    }
    return promise;
  }

  private static Outcome failed(Throwable failure) {
    return new Outcome(null, Objects.requireNonNull(failure));
  }

  public static <U> CompletableFutureModel<U> completedFuture(U value) {
    return with(Outcome.of(value), false);
  }

  public static <U> CompletionStage<U> completedStage(U value) {
    return with(Outcome.of(value), true);
  }

  public static <U> CompletableFutureModel<U> failedFuture(Throwable failure) {
    return with(failed(failure), false);
  }

  public static <U> CompletionStage<U> failedStage(Throwable failure) {
    return with(failed(failure), true);
  }

  public static <U> CompletableFutureModel<U> supplyAsync(Supplier<U> supplier) {
    return supplyAsync(supplier, ForkJoinPool.commonPool());
  }

  public static <U> CompletableFutureModel<U> supplyAsync(Supplier<U> supplier, Executor executor) {
    return new CompletableFutureModel<U>().completeAsync(supplier, executor);
  }

  public static CompletableFutureModel<Void> runAsync(Runnable action) {
    return runAsync(action, ForkJoinPool.commonPool());
  }

  @SuppressWarnings("NullAway")
  public static CompletableFutureModel<Void> runAsync(Runnable action, Executor executor) {
    Objects.requireNonNull(action);
    return supplyAsync(
        () -> {
          action.run();
          return null;
        },
        executor);
  }

  public CompletableFutureModel<T> completeAsync(Supplier<? extends T> supplier) {
    return completeAsync(supplier, defaultExecutor());
  }

  public CompletableFutureModel<T> completeAsync(
      Supplier<? extends T> supplier, Executor executor) {
    executor.execute(new Supply(own(), Objects.requireNonNull(supplier)));
    return this;
  }

  private static final class Supply implements Runnable, AsynchronousCompletionTask {
    private final Promise target;
    private final Supplier<?> supplier;

    Supply(Promise target, Supplier<?> supplier) {
      this.target = target;
      this.supplier = supplier;
    }

    @Override
    public void run() {
      if (target.outcome != null) {
        Vm.notice(Feature.EARLY_OUTCOMES);
      }
      if (Vm.has(Feature.EARLY_OUTCOMES) && target.look() != null) {
        target.runDependents();
        return;
      }
      Outcome outcome;
      try {
        outcome = Outcome.of(supplier.get());
      } catch (Throwable thrown) {
        outcome = Outcome.failedStage(thrown);
      }
      if (!target.complete(outcome)) {
        Vm.notice(Feature.EARLY_OUTCOMES);
      }
    }
  }

  public static CompletableFutureModel<Void> allOf(CompletableFutureModel<?>... futures) {
    return futures.length == 0
        ? with(Outcome.of(null), false)
        : after(futures, true, Reaction.NOTHING);
  }

  public static CompletableFutureModel<Object> anyOf(CompletableFutureModel<?>... futures) {
    return after(futures, false, Reaction.RELAY);
  }

  private static <U> CompletableFutureModel<U> after(
      CompletableFutureModel<?>[] futures, boolean needsAll, Reaction reaction) {
    CompletableFutureModel<?>[] given = Arrays.copyOf(futures, futures.length);
    Promise[] sources = new Promise[given.length];
    for (int i = 0; i < sources.length; i++) {
      sources[i] = given[i].promise;
    }
    CompletableFutureModel<U> next = new CompletableFutureModel<>();
    Dependent.attach(sources, needsAll, reaction, null, next.promise);
    return next;
  }

  private CompletableFutureModel<T> relayTo(CompletableFutureModel<T> next) {
    Dependent.attach(new Promise[] {promise}, true, Reaction.RELAY, null, next.promise);
    return next;
  }

  public CompletableFutureModel<T> copy() {
    return relayTo(newIncompleteFuture());
  }

  public CompletionStage<T> minimalCompletionStage() {
    return relayTo(with(null, true));
  }

  @Override
  @SuppressWarnings("unchecked")
  public CompletableFuture<T> toCompletableFuture() {
    return (CompletableFuture<T>) (Object) (minimal ? relayTo(with(null, false)) : this);
  }

  @Override
  public <U> CompletableFutureModel<U> newIncompleteFuture() {
    return with(null, minimal);
  }

  @Override
  public Executor defaultExecutor() {
    return ForkJoinPool.commonPool();
  }

  public boolean complete(T value) {
    return own().complete(Outcome.of(value));
  }

  public boolean completeExceptionally(Throwable failure) {
    return own().complete(failed(failure));
  }

  @Override
  public boolean cancel(boolean mayInterrupt) {
    return own().complete(failed(new CancellationException())) || isCancelled();
  }

  public CompletableFutureModel<T> orTimeout(long time, TimeUnit unit) {
    return onTimeout(unit.toNanos(time), () -> completeExceptionally(new TimeoutException()));
  }

  public CompletableFutureModel<T> completeOnTimeout(T value, long time, TimeUnit unit) {
    return onTimeout(unit.toNanos(time), () -> complete(value));
  }

  private CompletableFutureModel<T> onTimeout(long nanos, Runnable action) {
    Promise watched = own();
    DelaySchedulerModel.runAfter(nanos, () -> watched.outcome != null, action);
    return this;
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit) {
    return delayedExecutor(delay, unit, ForkJoinPool.commonPool());
  }

  public static Executor delayedExecutor(long delay, TimeUnit unit, Executor executor) {
    long nanos = unit.toNanos(delay);
    Objects.requireNonNull(executor);
    return task -> DelaySchedulerModel.runAfter(nanos, () -> false, () -> executor.execute(task));
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    return forGet(Objects.requireNonNull(own().await(true, Wait.FOREVER)));
  }

  @Override
  public T get(long time, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    Outcome outcome = own().await(true, unit.toNanos(time));
    if (outcome == null) {
      throw new TimeoutException();
    }
    return forGet(outcome);
  }

  public T join() {
    try {
      return forJoin(Objects.requireNonNull(own().await(false, Wait.FOREVER)));
    } catch (InterruptedException e) {
      throw Vm.unsupported("it joins a CompletableFuture in a ForkJoinPool that is stopping");
    }
  }

  public T getNow(T fallback) {
    Outcome outcome = own().look();
    return outcome == null ? fallback : forJoin(outcome);
  }

  private T forGet(Outcome outcome) throws ExecutionException {
    if (outcome.failure == null || outcome.failure instanceof CancellationException) {
      return forJoin(outcome);
    }
    throw new ExecutionException(outcome.cause());
  }

  private T forJoin(Outcome outcome) {
    if (outcome.failure instanceof CancellationException) {
      throw (CancellationException) new CancellationException().initCause(outcome.failure);
    } else if (outcome.failure != null) {
      throw (CompletionException) Objects.requireNonNull(outcome.relayed().failure);
    }
    return outcome.value();
  }

  @Override
  public State state() {
    Outcome outcome = own().look();
    if (outcome == null || outcome.failure == null) {
      return outcome == null ? State.RUNNING : State.SUCCESS;
    }
    return outcome.failure instanceof CancellationException ? State.CANCELLED : State.FAILED;
  }

  @Override
  public boolean isDone() {
    return own().look() != null;
  }

  @Override
  public boolean isCancelled() {
    Outcome outcome = own().look();
    return outcome != null && outcome.failure instanceof CancellationException;
  }

  public boolean isCompletedExceptionally() {
    Outcome outcome = own().look();
    return outcome != null && outcome.failure != null;
  }

  @Override
  public String toString() {
    Outcome outcome = promise.look();
    int count = promise.dependents.length;
    if (outcome == null) {
      return super.toString()
          + "[Not completed"
          + (count == 0 ? "]" : ", " + count + " dependents]");
    }
    return super.toString()
        + (outcome.failure == null
            ? "[Completed normally]"
            : "[Completed exceptionally: " + outcome.failure + "]");
  }
}
