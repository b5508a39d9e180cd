package dev.baton.resource;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The right to invoke an operation, in this JVM or another. The invoker knows neither where it is
 * served nor how. Any number of processes may use a capability at once, and it may be passed on.
 *
 * <table>
 *   <caption>The four pairings</caption>
 *   <tr><th></th><th>served by a procedure</th><th>served by accept</th></tr>
 *   <tr><th>{@code call}</th><td>procedure call</td><td>rendezvous</td></tr>
 *   <tr><th>{@code send}</th><td>process creation</td><td>message passing</td></tr>
 * </table>
 *
 * <p>A call can time out or be interrupted until a server takes it, and has then had no effect.
 * Once it is accepted it waits for the reply, and an interrupt stays pending. A procedure that runs
 * on the caller's thread meets the interrupt itself. Invoking happens before serving, and replying
 * before the call returns. Arguments and results may be null; use {@link Void} where there is none.
 *
 * @param <A> the type of the argument
 * @param <R> the type of the result
 */
public interface Capability<A extends @Nullable Object, R extends @Nullable Object> {
  /**
   * Invokes the operation, and waits for its reply.
   *
   * @param argument what to give it
   * @return the reply
   * @throws DestroyedException if its resource is destroyed first
   * @throws OperationFailedException if the body throws an exception, which is the cause
   * @throws InterruptedException if the caller is interrupted, on entry or before it is served
   */
  R call(A argument) throws InterruptedException;

  /**
   * Calls an operation whose argument is {@link Void}.
   *
   * @return the reply
   * @throws InterruptedException if the caller is interrupted, on entry or before it is served
   */
  @SuppressWarnings("NullAway")
  default R call() throws InterruptedException {
    return call(null);
  }

  /**
   * Calls the operation if a server is ready to take the call at once. A procedure always is.
   *
   * @param argument what to give it
   * @return the reply, {@code NOT_READY} or {@code DESTROYED}
   * @throws OperationFailedException if the body throws an exception, which is the cause
   * @throws InterruptedException if a procedure that runs on the caller's thread does
   */
  OperationResult<R> tryCall(A argument) throws InterruptedException;

  /**
   * Calls the operation, waiting a limited time for a server to take the call.
   *
   * @param argument what to give it
   * @param timeout how long to wait; zero or less does not wait. The body's time is not limited
   * @return the reply, {@code TIMED_OUT} or {@code DESTROYED}
   * @throws OperationFailedException if the body throws an exception, which is the cause
   * @throws InterruptedException if the caller is interrupted, on entry or before it is served
   */
  OperationResult<R> tryCall(A argument, Duration timeout) throws InterruptedException;

  /**
   * Invokes the operation, and does not wait for it to be served. Its reply is dropped.
   *
   * @param argument what to give it
   * @throws DestroyedException if its resource has been destroyed
   * @throws InterruptedException if a remote send is interrupted; a local one never waits
   */
  void send(A argument) throws InterruptedException;
}
