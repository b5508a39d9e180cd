package dev.baton.channel;

import org.jspecify.annotations.Nullable;

/**
 * Code that takes a value, and may wait.
 *
 * @param <T> the type of the value
 * @param <X> the checked exception that it throws, if any; the compiler infers it
 */
@FunctionalInterface
public interface Handler<T extends @Nullable Object, X extends Exception> {
  /**
   * Deals with one value.
   *
   * @param value a message, or what a clause yielded
   * @throws X if it fails
   * @throws InterruptedException if it is interrupted
   */
  void handle(T value) throws X, InterruptedException;
}
