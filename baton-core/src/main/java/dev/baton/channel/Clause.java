package dev.baton.channel;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Offer;
import dev.baton.process.Task;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a {@link Select}: something that may happen, a guard, and what follows.
 * Clauses come from ports, from operations, and from {@link Select#timeout} and {@link
 * Select#otherwise}. A clause does nothing until a select chooses it. It is immutable, and may be
 * used any number of times.
 *
 * @param <R> what the select returns if it chooses this clause
 */
public final class Clause<R extends @Nullable Object> {
  /**
   * Code that turns what a clause yielded into the select's result, and may wait.
   *
   * @param <T> what it takes
   * @param <R> what it returns
   */
  @FunctionalInterface
  public interface Mapper<T extends @Nullable Object, R extends @Nullable Object> {
    /**
     * Computes the result.
     *
     * @param value what the clause yielded
     * @return the result
     * @throws InterruptedException if it is interrupted
     */
    R apply(T value) throws InterruptedException;
  }

  /** How a clause begins. */
  sealed interface Event {}

  /** Makes a fresh offer for each run of a select. */
  record Offered(Supplier<? extends Offer<?>> offers) implements Event {}

  /** Happens if nothing else does in time. */
  record Timeout(long nanos) implements Event {}

  /** Happens if nothing else can at once. */
  record Otherwise() implements Event {}

  /** Stands for a clause that is made only if the guard is true. */
  private record Deferred(Supplier<? extends Clause<?>> clauses) implements Event {}

  /** Null if the guard is false. */
  private final @Nullable Event event;

  /** Null if the event's own value is the result. */
  private final @Nullable Mapper<@Nullable Object, R> sequel;

  Clause(@Nullable Event event, @Nullable Mapper<@Nullable Object, R> sequel) {
    this.event = event;
    this.sequel = sequel;
  }

  /**
   * For Baton's own constructs; programs cannot name the argument's type.
   *
   * @param <R> what the offers yield
   * @param offers makes a fresh offer for each run of a select
   * @return the clause
   * @hidden
   */
  @SuppressWarnings({"exports", "InvalidBlockTag"})
  public static <R extends @Nullable Object> Clause<R> of(Supplier<? extends Offer<R>> offers) {
    return new Clause<>(new Offered(offers), null);
  }

  static <R extends @Nullable Object> Clause<R> deferred(Supplier<Clause<R>> clauses) {
    return new Clause<>(new Deferred(clauses), null);
  }

  /**
   * Adds a guard. A select leaves out a clause that has a false guard.
   *
   * @param guard whether the clause may be chosen
   * @return the guarded clause
   */
  public Clause<R> when(boolean guard) {
    return guard ? this : new Clause<>(null, null);
  }

  /**
   * Adds code that computes the select's result. It runs in the selecting process, after the clause
   * has happened.
   *
   * @param <V> the type of the result
   * @param mapper takes what this clause yields
   * @return a clause that yields what the mapper returns
   */
  public <V extends @Nullable Object> Clause<V> map(Mapper<? super R, ? extends V> mapper) {
    requireNonNull(mapper, "mapper");
    return new Clause<>(event, value -> mapper.apply(result(value)));
  }

  /**
   * Adds code that runs in the selecting process, after the clause has happened.
   *
   * @param handler takes what this clause yields
   * @return a clause that yields nothing
   */
  public Clause<@Nullable Void> then(Handler<? super R, RuntimeException> handler) {
    requireNonNull(handler, "handler");
    return new Clause<@Nullable Void>(
        event,
        value -> {
          handler.handle(result(value));
          return null;
        });
  }

  /**
   * As {@link #then}, for code that takes nothing.
   *
   * @param task runs after the clause has happened
   * @return a clause that yields nothing
   */
  public Clause<@Nullable Void> thenRun(Task<RuntimeException> task) {
    requireNonNull(task, "task");
    return then(ignored -> task.run());
  }

  /** This clause, with nothing deferred. */
  Clause<R> resolve() {
    if (event instanceof Deferred deferred) {
      Clause<?> inner = deferred.clauses().get().resolve();
      return new Clause<>(inner.event, value -> result(inner.result(value)));
    }
    return this;
  }

  @Nullable Event event() {
    return event;
  }

  /** Runs what follows the event, given the event's value. */
  @SuppressWarnings({"unchecked", "NullAway"}) // With no sequel, R is the type of that value.
  R result(@Nullable Object value) throws InterruptedException {
    return sequel == null ? (R) value : sequel.apply(value);
  }
}
