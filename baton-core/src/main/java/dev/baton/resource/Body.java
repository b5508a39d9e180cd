package dev.baton.resource;

import org.jspecify.annotations.Nullable;

/**
 * Code that serves one invocation, and may wait.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface Body<A extends @Nullable Object, R extends @Nullable Object> {
  /**
   * Serves an invocation.
   *
   * @param argument what the invoker gave
   * @return the reply
   * @throws Exception which the caller gets as the cause of an {@link OperationFailedException}
   */
  R serve(A argument) throws Exception;
}
