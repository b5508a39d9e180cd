package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Labels;
import dev.baton.kernel.Timeouts;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A conditional critical region: {@code with r when B do S} is {@code r.when(B).run(S)}. A guard
 * may use its caller's own values as well as the region's variables.
 *
 * <p><b>Specification</b> (EWD 629).
 *
 * <ul>
 *   <li>Bodies exclude one another, and each happens before the next.
 *   <li>A body starts only when its guard is true.
 *   <li>No delay without cause: while no body runs, no waiting call has a true guard.
 *   <li>Of the calls with true guards, the oldest goes first.
 * </ul>
 *
 * <p>After each body the waiting guards are tested, oldest first, until one is true. So a body
 * costs up to one test for each waiting guard. Calls through the same {@link Guarded} share one
 * test, and so usually do calls that give the same predicate object.
 *
 * <p><b>A body or a guard may run on another thread</b>, that of the process that is leaving. What
 * it throws goes to its own caller, but it must not rely on thread-local state, or on locks that
 * its caller holds. Both are short and may not wait: a Baton call that would wait throws {@link
 * IllegalStateException} there, as does a call on the same region. So {@link #run} and {@link
 * #call} are not waiting calls. They ignore interrupts and are safe in a {@code finally} block.
 *
 * @param <T> the type of the object that holds the shared variables
 */
public final class Region<T> {
  private final @Nullable String name;
  private final T variables;
  private final Arbiter arbiter;

  /**
   * A region.
   *
   * @param variables what it guards; reach them only through the region from now on
   */
  public Region(T variables) {
    this.name = null;
    this.variables = requireNonNull(variables, "variables");
    this.arbiter = Arbiter.of(this, variables);
  }

  /**
   * A named region.
   *
   * @param name what dumps and reports call it
   * @param variables what it guards; reach them only through the region from now on
   */
  public Region(String name, T variables) {
    this.name = requireNonNull(name, "name");
    this.variables = requireNonNull(variables, "variables");
    this.arbiter = Arbiter.of(this, variables);
  }

  /**
   * The region under a guard. This tests nothing yet.
   *
   * @param guard changes nothing, and reads nothing that can change outside the region
   * @return a way in, which any number of processes may use any number of times
   */
  public Guarded<T> when(Predicate<? super T> guard) {
    return new Guarded<>(this, requireNonNull(guard, "guard"));
  }

  /**
   * Runs a body that has no guard.
   *
   * @param body may change the variables
   */
  public void run(Consumer<? super T> body) {
    Outcome.ran(arbiter.attempt("Region.run", Form.CONSUMER, body, null));
  }

  /**
   * Runs a body that has a result and no guard.
   *
   * @param <R> the type of the result
   * @param body may change the variables
   * @return its result
   */
  public <R extends @Nullable Object> R call(Function<? super T, R> body) {
    return Outcome.<R>value(arbiter.attempt("Region.call", Form.FUNCTION, body, null));
  }

  /** Says who is inside and who waits. Never waits, so the answer may be out of date. */
  @Override
  public String toString() {
    return Labels.of("Region", name, this) + "[" + arbiter.describe() + "]";
  }

  /**
   * A region under a guard. A call that times out or is interrupted has not run its body; if the
   * body won that race, the call succeeds and the interrupt stays pending. Every form waits for the
   * bodies that are under way, so one that never waits fails only if the guard is false.
   *
   * @param <T> the type of the object that holds the shared variables
   */
  public static final class Guarded<T> {
    private static final String RUN = "Region.when(..).run";
    private static final String CALL = "Region.when(..).call";

    private final Arbiter arbiter;
    private final Guard guard;

    private Guarded(Region<T> region, Predicate<? super T> test) {
      this.arbiter = region.arbiter;
      this.guard = new Guard(test, region.variables, region);
    }

    /**
     * Waits until the guard is true, and runs a body.
     *
     * @param body may change the variables
     * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
     */
    public void run(Consumer<? super T> body) throws InterruptedException {
      Outcome.ran(arbiter.await(RUN, Form.CONSUMER, body, guard, Timeouts.FOREVER));
    }

    /**
     * Runs a body if the guard is true.
     *
     * @param body may change the variables
     * @return whether the body ran
     */
    public boolean tryRun(Consumer<? super T> body) {
      return Outcome.ran(arbiter.attempt(RUN, Form.CONSUMER, body, guard));
    }

    /**
     * Waits a limited time for the guard to be true, and runs a body.
     *
     * @param body may change the variables
     * @param timeout how long to wait for the guard; zero or less does not wait
     * @return whether the body ran
     * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
     */
    public boolean tryRun(Consumer<? super T> body, Duration timeout) throws InterruptedException {
      return Outcome.ran(arbiter.await(RUN, Form.CONSUMER, body, guard, Timeouts.nanos(timeout)));
    }

    /**
     * Waits until the guard is true, and runs a body that has a result.
     *
     * @param <R> the type of the result
     * @param body may change the variables
     * @return the body's result
     * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
     */
    public <R extends @Nullable Object> R call(Function<? super T, R> body)
        throws InterruptedException {
      return Outcome.<R>value(arbiter.await(CALL, Form.FUNCTION, body, guard, Timeouts.FOREVER));
    }

    /**
     * Runs a body that has a result, if the guard is true.
     *
     * @param <R> the type of the result
     * @param body may change the variables; must not return null
     * @return the body's result, or nothing if it did not run
     */
    public <R> Optional<R> tryCall(Function<? super T, R> body) {
      return Outcome.optionalValue(arbiter.attempt(CALL, Form.FUNCTION, body, guard));
    }

    /**
     * Waits a limited time for the guard to be true, and runs a body that has a result.
     *
     * @param <R> the type of the result
     * @param body may change the variables; must not return null
     * @param timeout how long to wait for the guard; zero or less does not wait
     * @return the body's result, or nothing if it did not run
     * @throws InterruptedException if the caller is interrupted, on entry or before the body starts
     */
    public <R> Optional<R> tryCall(Function<? super T, R> body, Duration timeout)
        throws InterruptedException {
      return Outcome.optionalValue(
          arbiter.await(CALL, Form.FUNCTION, body, guard, Timeouts.nanos(timeout)));
    }
  }
}
