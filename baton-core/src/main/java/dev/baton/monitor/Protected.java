package dev.baton.monitor;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Labels;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Ada's protected object: shared variables that are reached through procedures, read-only functions
 * and {@linkplain Entry entries} with barriers. Nobody signals. Extend it, or keep one beside the
 * variables.
 *
 * <p><b>Specification</b> (Ben-Ari 7.10).
 *
 * <ul>
 *   <li>Procedures and entry bodies exclude everything else; functions may run together. Each
 *       happens before all that it excludes and that come after it.
 *   <li>An entry's body starts only when its barrier is true.
 *   <li>When a body ends, or the number of queued calls changes, the barriers are tested again, and
 *       queued calls whose barriers are true go before any new call, oldest first.
 *   <li>Calls are let in first come, first served, so functions do not starve the others.
 * </ul>
 *
 * <p><b>A body or a barrier may run on another thread</b>, that of the process that is leaving.
 * What it throws goes to its own caller, but it must not rely on thread-local state, or on locks
 * that its caller holds. Functions run on their callers' threads.
 *
 * <p>Bodies, barriers and functions are short and may not wait: a Baton call that would wait throws
 * {@link IllegalStateException} there, as does a call on the same object. So procedures and
 * functions are not waiting calls. They ignore interrupts and are safe in a {@code finally} block.
 */
public class Protected {
  private final @Nullable String name;
  private final Arbiter arbiter;

  /** A protected object. */
  @SuppressWarnings("this-escape") // The arbiter only stores the reference.
  public Protected() {
    this.name = null;
    this.arbiter = Arbiter.of(this);
  }

  /**
   * A named protected object.
   *
   * @param name what dumps and reports call it
   */
  @SuppressWarnings("this-escape")
  public Protected(String name) {
    this.name = requireNonNull(name, "name");
    this.arbiter = Arbiter.of(this);
  }

  /**
   * Declares an entry.
   *
   * @param barrier reads only this object's variables and its entries' counts, and changes nothing
   * @return an entry with an empty queue
   */
  public final Entry entry(BooleanSupplier barrier) {
    return new Entry(null, this, arbiter, requireNonNull(barrier, "barrier"));
  }

  /**
   * Declares a named entry.
   *
   * @param name what dumps and reports call it
   * @param barrier reads only this object's variables and its entries' counts, and changes nothing
   * @return an entry with an empty queue
   */
  public final Entry entry(String name, BooleanSupplier barrier) {
    return new Entry(
        requireNonNull(name, "name"), this, arbiter, requireNonNull(barrier, "barrier"));
  }

  /**
   * Runs a procedure.
   *
   * @param body may change the variables
   */
  public final void run(Runnable body) {
    Outcome.ran(arbiter.attempt("Protected.run", Form.RUNNABLE, body, null));
  }

  /**
   * Runs a procedure that has a result.
   *
   * @param <R> the type of the result
   * @param body may change the variables
   * @return its result
   */
  public final <R extends @Nullable Object> R call(Supplier<R> body) {
    return Outcome.<R>value(arbiter.attempt("Protected.call", Form.SUPPLIER, body, null));
  }

  /**
   * Runs a function, at the same time as any other functions.
   *
   * @param <R> the type of the result
   * @param function reads the variables, and changes none
   * @return its result
   */
  public final <R extends @Nullable Object> R read(Supplier<R> function) {
    return arbiter.read("Protected.read", requireNonNull(function, "function"));
  }

  final String title() {
    return Labels.of("Protected", name, this);
  }

  /** Says who is inside and who waits. Never waits, so the answer may be out of date. */
  @Override
  public final String toString() {
    return title() + "[" + arbiter.describe() + "]";
  }
}
