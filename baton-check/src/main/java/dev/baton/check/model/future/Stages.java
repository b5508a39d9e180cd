package dev.baton.check.model.future;

import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The methods of a CompletableFuture that add a stage after it, each in its three forms. */
public abstract class Stages<T> implements CompletionStage<T> {
  private static final boolean ALL = true;
  private static final boolean ANY = false;

  final Promise promise = new Promise(this);

  Stages() {}

  public abstract <U> CompletableFutureModel<U> newIncompleteFuture();

  public abstract Executor defaultExecutor();

  private static Executor given(Executor executor) {
    return Objects.requireNonNull(executor);
  }

  private <U> CompletableFutureModel<U> follow(Reaction reaction, @Nullable Executor executor) {
    CompletableFutureModel<U> next = newIncompleteFuture();
    Dependent.attach(new Promise[] {promise}, ALL, reaction, executor, next.promise);
    return next;
  }

  private <U> CompletableFutureModel<U> follow(
      CompletionStage<?> other, boolean needsAll, Reaction reaction, @Nullable Executor executor) {
    Promise[] sources = {promise, Promise.of(other)};
    CompletableFutureModel<U> next = newIncompleteFuture();
    Dependent.attach(sources, needsAll, reaction, executor, next.promise);
    return next;
  }

  @Override
  public <U> CompletableFutureModel<U> thenApply(Function<? super T, ? extends U> function) {
    return follow(Reaction.applying(function), null);
  }

  @Override
  public <U> CompletableFutureModel<U> thenApplyAsync(Function<? super T, ? extends U> function) {
    return follow(Reaction.applying(function), defaultExecutor());
  }

  @Override
  public <U> CompletableFutureModel<U> thenApplyAsync(
      Function<? super T, ? extends U> function, Executor executor) {
    return follow(Reaction.applying(function), given(executor));
  }

  @Override
  public CompletableFutureModel<Void> thenAccept(Consumer<? super T> action) {
    return follow(Reaction.accepting(action), null);
  }

  @Override
  public CompletableFutureModel<Void> thenAcceptAsync(Consumer<? super T> action) {
    return follow(Reaction.accepting(action), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<Void> thenAcceptAsync(
      Consumer<? super T> action, Executor executor) {
    return follow(Reaction.accepting(action), given(executor));
  }

  @Override
  public CompletableFutureModel<Void> thenRun(Runnable action) {
    return follow(Reaction.running(action), null);
  }

  @Override
  public CompletableFutureModel<Void> thenRunAsync(Runnable action) {
    return follow(Reaction.running(action), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<Void> thenRunAsync(Runnable action, Executor executor) {
    return follow(Reaction.running(action), given(executor));
  }

  @Override
  public <U> CompletableFutureModel<U> thenCompose(
      Function<? super T, ? extends CompletionStage<U>> function) {
    return follow(Reaction.composing(function), null);
  }

  @Override
  public <U> CompletableFutureModel<U> thenComposeAsync(
      Function<? super T, ? extends CompletionStage<U>> function) {
    return follow(Reaction.composing(function), defaultExecutor());
  }

  @Override
  public <U> CompletableFutureModel<U> thenComposeAsync(
      Function<? super T, ? extends CompletionStage<U>> function, Executor executor) {
    return follow(Reaction.composing(function), given(executor));
  }

  @Override
  public <U> CompletableFutureModel<U> handle(
      BiFunction<? super T, Throwable, ? extends U> function) {
    return follow(Reaction.handling(function), null);
  }

  @Override
  public <U> CompletableFutureModel<U> handleAsync(
      BiFunction<? super T, Throwable, ? extends U> function) {
    return follow(Reaction.handling(function), defaultExecutor());
  }

  @Override
  public <U> CompletableFutureModel<U> handleAsync(
      BiFunction<? super T, Throwable, ? extends U> function, Executor executor) {
    return follow(Reaction.handling(function), given(executor));
  }

  @Override
  public CompletableFutureModel<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
    return follow(Reaction.watching(action), null);
  }

  @Override
  public CompletableFutureModel<T> whenCompleteAsync(
      BiConsumer<? super T, ? super Throwable> action) {
    return follow(Reaction.watching(action), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<T> whenCompleteAsync(
      BiConsumer<? super T, ? super Throwable> action, Executor executor) {
    return follow(Reaction.watching(action), given(executor));
  }

  @Override
  public CompletableFutureModel<T> exceptionally(Function<Throwable, ? extends T> function) {
    return follow(Reaction.recovering(function), null);
  }

  @Override
  public CompletableFutureModel<T> exceptionallyAsync(Function<Throwable, ? extends T> function) {
    return follow(Reaction.recovering(function), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<T> exceptionallyAsync(
      Function<Throwable, ? extends T> function, Executor executor) {
    return follow(Reaction.recovering(function), given(executor));
  }

  @Override
  public CompletableFutureModel<T> exceptionallyCompose(
      Function<Throwable, ? extends CompletionStage<T>> function) {
    return follow(Reaction.recoveringWith(function), null);
  }

  @Override
  public CompletableFutureModel<T> exceptionallyComposeAsync(
      Function<Throwable, ? extends CompletionStage<T>> function) {
    return follow(Reaction.recoveringWith(function), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<T> exceptionallyComposeAsync(
      Function<Throwable, ? extends CompletionStage<T>> function, Executor executor) {
    return follow(Reaction.recoveringWith(function), given(executor));
  }

  @Override
  public <U, V> CompletableFutureModel<V> thenCombine(
      CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
    return follow(other, ALL, Reaction.combining(function), null);
  }

  @Override
  public <U, V> CompletableFutureModel<V> thenCombineAsync(
      CompletionStage<? extends U> other, BiFunction<? super T, ? super U, ? extends V> function) {
    return follow(other, ALL, Reaction.combining(function), defaultExecutor());
  }

  @Override
  public <U, V> CompletableFutureModel<V> thenCombineAsync(
      CompletionStage<? extends U> other,
      BiFunction<? super T, ? super U, ? extends V> function,
      Executor executor) {
    return follow(other, ALL, Reaction.combining(function), given(executor));
  }

  @Override
  public <U> CompletableFutureModel<Void> thenAcceptBoth(
      CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
    return follow(other, ALL, Reaction.acceptingBoth(action), null);
  }

  @Override
  public <U> CompletableFutureModel<Void> thenAcceptBothAsync(
      CompletionStage<? extends U> other, BiConsumer<? super T, ? super U> action) {
    return follow(other, ALL, Reaction.acceptingBoth(action), defaultExecutor());
  }

  @Override
  public <U> CompletableFutureModel<Void> thenAcceptBothAsync(
      CompletionStage<? extends U> other,
      BiConsumer<? super T, ? super U> action,
      Executor executor) {
    return follow(other, ALL, Reaction.acceptingBoth(action), given(executor));
  }

  @Override
  public CompletableFutureModel<Void> runAfterBoth(CompletionStage<?> other, Runnable action) {
    return follow(other, ALL, Reaction.running(action), null);
  }

  @Override
  public CompletableFutureModel<Void> runAfterBothAsync(CompletionStage<?> other, Runnable action) {
    return follow(other, ALL, Reaction.running(action), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<Void> runAfterBothAsync(
      CompletionStage<?> other, Runnable action, Executor executor) {
    return follow(other, ALL, Reaction.running(action), given(executor));
  }

  @Override
  public <U> CompletableFutureModel<U> applyToEither(
      CompletionStage<? extends T> other, Function<? super T, U> function) {
    return follow(other, ANY, Reaction.applying(function), null);
  }

  @Override
  public <U> CompletableFutureModel<U> applyToEitherAsync(
      CompletionStage<? extends T> other, Function<? super T, U> function) {
    return follow(other, ANY, Reaction.applying(function), defaultExecutor());
  }

  @Override
  public <U> CompletableFutureModel<U> applyToEitherAsync(
      CompletionStage<? extends T> other, Function<? super T, U> function, Executor executor) {
    return follow(other, ANY, Reaction.applying(function), given(executor));
  }

  @Override
  public CompletableFutureModel<Void> acceptEither(
      CompletionStage<? extends T> other, Consumer<? super T> action) {
    return follow(other, ANY, Reaction.accepting(action), null);
  }

  @Override
  public CompletableFutureModel<Void> acceptEitherAsync(
      CompletionStage<? extends T> other, Consumer<? super T> action) {
    return follow(other, ANY, Reaction.accepting(action), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<Void> acceptEitherAsync(
      CompletionStage<? extends T> other, Consumer<? super T> action, Executor executor) {
    return follow(other, ANY, Reaction.accepting(action), given(executor));
  }

  @Override
  public CompletableFutureModel<Void> runAfterEither(CompletionStage<?> other, Runnable action) {
    return follow(other, ANY, Reaction.running(action), null);
  }

  @Override
  public CompletableFutureModel<Void> runAfterEitherAsync(
      CompletionStage<?> other, Runnable action) {
    return follow(other, ANY, Reaction.running(action), defaultExecutor());
  }

  @Override
  public CompletableFutureModel<Void> runAfterEitherAsync(
      CompletionStage<?> other, Runnable action, Executor executor) {
    return follow(other, ANY, Reaction.running(action), given(executor));
  }
}
