package dev.baton.check.model.future;

import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** How a future has ended: with a failure, or else with a value. */
final class Outcome {
  final @Nullable Object value;
  final @Nullable Throwable failure;

  Outcome(@Nullable Object value, @Nullable Throwable failure) {
    this.value = value;
    this.failure = failure;
  }

  static Outcome of(@Nullable Object value) {
    return new Outcome(value, null);
  }

  /** What a stage ends with when its source or its function has failed. */
  static Outcome failedStage(Throwable cause) {
    return new Outcome(
        null, cause instanceof CompletionException ? cause : new CompletionException(cause));
  }

  /** The same, as the next stage has it. */
  Outcome relayed() {
    return failure == null ? this : failedStage(failure);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  <T> T value() {
    return (T) value;
  }

  /** The failure, without the wrapper that a stage has given it. */
  @Nullable Throwable cause() {
    return failure instanceof CompletionException && failure.getCause() != null
        ? failure.getCause()
        : failure;
  }
}
