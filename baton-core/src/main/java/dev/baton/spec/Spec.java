package dev.baton.spec;

import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Marks that state what a program should do. The checker gives them their meaning; in an ordinary
 * run they do nothing, except that {@link #choose} picks at random.
 *
 * <p>A <em>step</em> is one synchronizing action and the plain code after it.
 */
public final class Spec {
  private Spec() {}

  /**
   * This process now wants the unnamed resource. Its place in line counts from its next shared
   * step.
   */
  public static void request() {}

  /**
   * This process now wants a resource. Its place in line counts from its next shared step.
   *
   * @param resource the resource's name
   */
  public static void request(String resource) {}

  /** This process has the unnamed resource. Takes effect with the step before it. */
  public static void granted() {}

  /**
   * This process has a resource. Takes effect with the step before it.
   *
   * @param resource the resource's name
   */
  public static void granted(String resource) {}

  /** As {@link #granted()}, and no other process may be at this mark at the same time. */
  public static void critical() {}

  /**
   * As {@link #granted(String)}, and no other process may be at a critical mark of the same name at
   * the same time.
   *
   * @param resource the resource's name
   */
  public static void critical(String resource) {}

  /**
   * This process may stop here for good, as in a non-critical section. That alone is no deadlock.
   */
  public static void mayHalt() {}

  /**
   * From now on a test holds in every state. An atomic, monitor, region or protected action counts
   * as one step.
   *
   * @param name what the report calls the invariant
   * @param test reads the program's variables, and does not wait
   */
  public static void invariant(String name, BooleanSupplier test) {}

  /**
   * From now on, in every fair run, whenever one test holds another holds then or later.
   *
   * @param name what the report calls the property
   * @param trigger the test that creates the obligation
   * @param response the test that meets it
   */
  public static void leadsTo(String name, BooleanSupplier trigger, BooleanSupplier response) {}

  /**
   * Any value from zero up to a bound. The checker tries each.
   *
   * @param bound one more than the largest value
   * @return a value that is at least zero and below the bound
   * @throws IllegalArgumentException if the bound is not positive
   */
  public static int choose(int bound) {
    return ThreadLocalRandom.current().nextInt(bound);
  }

  /**
   * Adds a value, as text, to the outcomes that the checker's report lists.
   *
   * @param value what this run has come to
   */
  public static void outcome(@Nullable Object value) {}
}
