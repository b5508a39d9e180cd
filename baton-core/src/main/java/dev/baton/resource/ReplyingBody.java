package dev.baton.resource;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Code that serves one invocation, and lets the caller go before it has finished.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
@FunctionalInterface
public interface ReplyingBody<A extends @Nullable Object, R extends @Nullable Object> {
  /**
   * Serves an invocation. Returning without a reply is a failure.
   *
   * @param argument what the invoker gave
   * @param reply takes the result, once, on this thread, before this method returns
   * @throws Exception which goes to the caller before the reply, and to the server after it
   */
  void serve(A argument, Consumer<R> reply) throws Exception;
}
