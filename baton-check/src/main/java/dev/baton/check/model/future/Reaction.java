package dev.baton.check.model.future;

import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a stage does with the outcomes of its sources. */
final class Reaction {
  /** Which outcomes reach the stage's function. The others pass it by, and its executor too. */
  enum Takes {
    VALUES,
    FAILURES,
    BOTH,
    NONE
  }

  /** Answers with an Outcome, or with the Promise whose outcome the stage is to have. */
  interface Body {
    Object apply(Outcome first, Outcome last);
  }

  static final Reaction RELAY = new Reaction(Takes.NONE, "", (first, _) -> first);
  static final Reaction NOTHING = new Reaction(Takes.VALUES, "", (_, _) -> Outcome.of(null));

  final Takes takes;
  final Body body;

  private Reaction(Takes takes, Object function, Body body) {
    Objects.requireNonNull(function);
    this.takes = takes;
    this.body = body;
  }

  boolean takes(Outcome outcome) {
    return takes == Takes.BOTH
        || takes == (outcome.failure == null ? Takes.VALUES : Takes.FAILURES);
  }

  static <T> Reaction applying(Function<T, ?> function) {
    return new Reaction(
        Takes.VALUES, function, (first, _) -> Outcome.of(function.apply(first.value())));
  }

  static <T> Reaction accepting(Consumer<T> action) {
    return Reaction.<T, Object>acceptingBoth(action, (value, _) -> action.accept(value));
  }

  static Reaction running(Runnable action) {
    return acceptingBoth(action, (_, _) -> action.run());
  }

  static <T, U> Reaction acceptingBoth(BiConsumer<T, U> action) {
    return acceptingBoth(action, action);
  }

  private static <T, U> Reaction acceptingBoth(Object given, BiConsumer<T, U> action) {
    return new Reaction(
        Takes.VALUES,
        given,
        (first, last) -> {
          action.accept(first.value(), last.value());
          return Outcome.of(null);
        });
  }

  static <T, U> Reaction combining(BiFunction<T, U, ?> function) {
    return new Reaction(
        Takes.VALUES,
        function,
        (first, last) -> Outcome.of(function.apply(first.value(), last.value())));
  }

  static <T> Reaction composing(Function<T, ? extends CompletionStage<?>> function) {
    return new Reaction(
        Takes.VALUES, function, (first, _) -> Promise.of(function.apply(first.value())));
  }

  @SuppressWarnings("NullAway")
  static <T> Reaction handling(BiFunction<T, Throwable, ?> function) {
    return new Reaction(
        Takes.BOTH,
        function,
        (first, _) -> Outcome.of(function.apply(first.value(), first.failure)));
  }

  @SuppressWarnings("NullAway")
  static Reaction recovering(Function<Throwable, ?> function) {
    return new Reaction(
        Takes.BOTH,
        function,
        (first, _) -> first.failure == null ? first : Outcome.of(function.apply(first.failure)));
  }

  @SuppressWarnings("NullAway")
  static Reaction recoveringWith(Function<Throwable, ? extends CompletionStage<?>> function) {
    return new Reaction(
        Takes.FAILURES, function, (first, _) -> Promise.of(function.apply(first.failure)));
  }

  @SuppressWarnings({"ReferenceEquality", "NullAway"})
  static <T> Reaction watching(BiConsumer<T, ? super Throwable> action) {
    return new Reaction(
        Takes.BOTH,
        action,
        (first, _) -> {
          try {
            action.accept(first.value(), first.failure);
          } catch (Throwable thrown) {
            if (first.failure == null) {
              return Outcome.failedStage(thrown);
            } else if (thrown != first.failure) {
              first.failure.addSuppressed(thrown);
            }
          }
          return first.relayed();
        });
  }
}
