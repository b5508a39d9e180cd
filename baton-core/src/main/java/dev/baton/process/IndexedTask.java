package dev.baton.process;

/**
 * The body of a {@link Processes#parfor}.
 *
 * @param <X> the checked exception that it throws, if any; the compiler infers it
 */
@FunctionalInterface
public interface IndexedTask<X extends Exception> {
  /**
   * Runs one iteration.
   *
   * @param index which iteration
   * @throws X if it fails
   * @throws InterruptedException if it is interrupted
   */
  void run(int index) throws X, InterruptedException;
}
