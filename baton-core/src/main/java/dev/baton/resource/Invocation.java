package dev.baton.resource;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Waiter;
import org.jspecify.annotations.Nullable;

/**
 * One call or send of an operation that is served by accept. Once taken from the queue it belongs
 * to one server, which ends it exactly once.
 */
final class Invocation<A extends @Nullable Object, R extends @Nullable Object> {
  final A argument;
  final Chain.Link<Invocation<A, R>> place = new Chain.Link<>(this);

  /** Null for a send. */
  final @Nullable Waiter caller;

  /** Null for a call, and for a send that asked for no notice. */
  private final @Nullable Runnable whenDone;

  // Written by the server, and read by the caller after its wait.
  private boolean answered;
  private @Nullable R result;
  private @Nullable Throwable failure;

  Invocation(A argument, @Nullable Waiter caller, @Nullable Runnable whenDone) {
    this.argument = argument;
    this.caller = caller;
    this.whenDone = whenDone;
  }

  /** Keeps the caller from giving up; false if it has. */
  boolean claim() {
    return caller == null || caller.claim();
  }

  boolean isAnswered() {
    return answered;
  }

  void reply(R value) {
    if (answered) {
      throw new IllegalStateException("this invocation has had its reply: reply once, in the body");
    }
    result = value;
    answer();
  }

  /** Gives the caller a failure, and says whether there was a caller still waiting for it. */
  boolean fail(Throwable cause) {
    if (answered) {
      return false;
    }
    failure = cause;
    answer();
    return caller != null;
  }

  private void answer() {
    answered = true;
    if (caller != null) {
      caller.finish(this);
    }
  }

  void done() {
    if (whenDone != null) {
      whenDone.run();
    }
  }

  /** Why there is no reply, or null if there is one. */
  @Nullable Throwable failure() {
    return failure;
  }

  @SuppressWarnings("NullAway") // Null only if R allows it.
  R result() {
    return result;
  }
}
