package dev.baton.process;

import org.jspecify.annotations.Nullable;

/**
 * Code that may wait, and has a result.
 *
 * @param <R> the type of the result
 * @param <X> the checked exception that it throws, if any; the compiler infers it
 */
@FunctionalInterface
public interface Computation<R extends @Nullable Object, X extends Exception> {
  /**
   * Runs the code.
   *
   * @return its result
   * @throws X if it fails
   * @throws InterruptedException if it is interrupted
   */
  R call() throws X, InterruptedException;
}
