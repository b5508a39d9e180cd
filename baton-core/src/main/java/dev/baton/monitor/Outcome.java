package dev.baton.monitor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What became of a call on a protected object or a region. An outcome is the body's own result,
 * which so needs no wrapper, or else one of these.
 */
final class Outcome {
  /** The guard was false, or the call was given up. */
  enum None {
    NOT_RUN
  }

  /** The guard or the body threw. */
  record Failure(Throwable cause) {}

  /** The body sent its call on, with another body unless that is null. No caller sees this. */
  record Requeue(Guard guard, @Nullable Object body) {}

  private Outcome() {}

  /** Whether the body ran. Throws what the guard or the body threw. */
  static boolean ran(@Nullable Object outcome) {
    if (outcome instanceof Failure failure) {
      Outcome.<RuntimeException>rethrow(failure.cause());
    }
    return outcome != None.NOT_RUN;
  }

  /** The result of a call that was not given up. Throws what the guard or the body threw. */
  @SuppressWarnings({"unchecked", "NullAway", "TypeParameterUnusedInFormals"})
  static <R extends @Nullable Object> R value(@Nullable Object outcome) {
    ran(outcome);
    return (R) outcome;
  }

  /** The body's result, if it ran. Throws what the guard or the body threw. */
  static <R> Optional<R> optionalValue(@Nullable Object outcome) {
    return ran(outcome) ? present(Outcome.<R>value(outcome)) : Optional.empty();
  }

  /** What {@code tryCall} returns for a body that ran. */
  static <R> Optional<R> present(@Nullable R result) {
    if (result == null) {
      throw new NullPointerException(
          "the body ran and returned null, which tryCall cannot report: use tryRun instead");
    }
    return Optional.of(result);
  }

  @SuppressWarnings("unchecked") // A body declares no checked exception.
  private static <X extends Throwable> void rethrow(Throwable failure) throws X {
    throw (X) failure;
  }
}
