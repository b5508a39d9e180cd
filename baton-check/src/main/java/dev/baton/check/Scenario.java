package dev.baton.check;

import java.io.Serializable;

/**
 * A program given as a lambda, or as a reference to a static method. It is run in another JVM, so
 * it may capture only strings, primitive values and enum constants, and not {@code this}.
 */
@FunctionalInterface
public interface Scenario extends Serializable {
  /**
   * Does what a main method would do.
   *
   * @throws Throwable to be reported as the result {@code ASSERTION} or {@code EXCEPTION}
   */
  void run() throws Throwable;
}
