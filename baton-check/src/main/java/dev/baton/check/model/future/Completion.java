package dev.baton.check.model.future;

import org.jspecify.annotations.Nullable;

/** What lies on a promise's stack until there is an outcome: a stage, or a thread that waits. */
interface Completion {
  /** Call once it is taken off a stack. Returns the promise that it has completed, if any. */
  @Nullable Promise fireFrom(Promise stack);
}
