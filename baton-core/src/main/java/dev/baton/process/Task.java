package dev.baton.process;

/**
 * Code that may wait.
 *
 * @param <X> the checked exception that it throws, if any; the compiler infers it
 */
@FunctionalInterface
public interface Task<X extends Exception> {
  /**
   * Runs the code.
   *
   * @throws X if it fails
   * @throws InterruptedException if it is interrupted
   */
  void run() throws X, InterruptedException;
}
