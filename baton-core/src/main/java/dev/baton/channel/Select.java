package dev.baton.channel;

import dev.baton.kernel.Offer;
import dev.baton.kernel.Selection;
import dev.baton.kernel.Timeouts;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Waits for one of several sends, receives and accepts.
 *
 * <p><b>Specification.</b> Exactly one clause with a true guard happens, and the select returns
 * what it yields. The select looks at all its clauses in one atomic step. If some can happen,
 * {@link #first} takes the first of them, and a {@link #fair} select takes the first after the one
 * that it took last time. If none can, it waits in every clause's line at once, overtaking nobody,
 * and the first partner to come decides. A select never meets itself.
 *
 * <p>A {@link #timeout} clause gives the timed form, and an {@link #otherwise} clause the form that
 * never waits. If the wait ends by a timeout or an interrupt, no other clause has happened.
 */
public final class Select {
  private static final int NONE = Selection.NONE;

  /** The index of the clause that has priority next time. */
  private int start;

  private Select() {}

  /**
   * A select that takes its ready clauses in rotation, so that none is passed over for ever. Keep
   * it in one process, and give it its clauses in the same order each time.
   *
   * @return a select to {@link #choose} with
   */
  public static Select fair() {
    return new Select();
  }

  /**
   * A clause that happens if no other does in time. Of several, the shortest counts.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return the clause
   */
  public static Clause<@Nullable Void> timeout(Duration timeout) {
    return new Clause<@Nullable Void>(new Clause.Timeout(Timeouts.nanos(timeout)), null);
  }

  /**
   * A clause that happens if no other can at once. With it, a select never waits and pays no heed
   * to interrupts.
   *
   * @return the clause
   */
  public static Clause<@Nullable Void> otherwise() {
    return new Clause<@Nullable Void>(new Clause.Otherwise(), null);
  }

  /**
   * Makes one clause happen, preferring earlier ones.
   *
   * @param <R> the type of the result
   * @param clauses the alternatives
   * @return what the chosen clause yields
   * @throws IllegalStateException if no clause has a true guard
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <R extends @Nullable Object> R first(Clause<? extends R>... clauses)
      throws InterruptedException {
    return new Select().<R>run(clauses);
  }

  /**
   * As {@link #first(Clause...)}, for a list of clauses.
   *
   * @param <R> the type of the result
   * @param clauses the alternatives
   * @return what the chosen clause yields
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public static <R extends @Nullable Object> R first(List<? extends Clause<? extends R>> clauses)
      throws InterruptedException {
    return new Select().choose(clauses);
  }

  /**
   * Makes one clause happen, preferring those after the one chosen last time.
   *
   * @param <R> the type of the result
   * @param clauses the alternatives
   * @return what the chosen clause yields
   * @throws IllegalStateException if no clause has a true guard
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <R extends @Nullable Object> R choose(Clause<? extends R>... clauses)
      throws InterruptedException {
    return this.<R>run(clauses);
  }

  /**
   * As {@link #choose(Clause...)}, for a list of clauses.
   *
   * @param <R> the type of the result
   * @param clauses the alternatives
   * @return what the chosen clause yields
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public <R extends @Nullable Object> R choose(List<? extends Clause<? extends R>> clauses)
      throws InterruptedException {
    return this.<R>run(clauses.toArray(new Clause<?>[0]));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each clause yields an R.
  private <R extends @Nullable Object> R run(Clause<?>[] clauses) throws InterruptedException {
    int count = clauses.length;
    Clause<?>[] resolved = new Clause<?>[count];
    Offer<?>[] offers = new Offer<?>[count];
    int[] positions = new int[count];
    int offered = 0;
    for (int i = 0, position = start < count ? start : 0; i < count; i++) {
      resolved[position] = clauses[position].resolve();
      if (resolved[position].event() instanceof Clause.Offered event) {
        offers[offered] = event.offers().get();
        positions[offered++] = position;
      }
      position = position + 1 < count ? position + 1 : 0;
    }
    Clause<?> fallback = offered == count ? null : fallback(resolved);
    int chosen = decide(offered == count ? offers : Arrays.copyOf(offers, offered), fallback);
    if (fallback != null && chosen == NONE) {
      return (R) fallback.result(null);
    }
    int position = positions[chosen];
    start = position + 1 < count ? position + 1 : 0;
    return (R) resolved[position].result(offers[chosen].finish());
  }

  private static int decide(Offer<?>[] offers, @Nullable Clause<?> fallback)
      throws InterruptedException {
    if (fallback != null) {
      return fallback.event() instanceof Clause.Timeout timeout
          ? Selection.choose(offers, timeout.nanos())
          : Selection.chooseNow(offers);
    }
    if (offers.length == 0) {
      throw new IllegalStateException(
          "no clause of this select has a true guard, so it would wait for ever: "
              + "test the guards first, or add Select.otherwise()");
    }
    return Selection.choose(offers, Timeouts.FOREVER);
  }

  /** The clause that happens if no offer does: the first otherwise, or the shortest timeout. */
  private static @Nullable Clause<?> fallback(Clause<?>[] clauses) {
    Clause<?> shortest = null;
    long least = Timeouts.FOREVER;
    for (Clause<?> clause : clauses) {
      if (clause.event() instanceof Clause.Otherwise) {
        return clause;
      }
      if (clause.event() instanceof Clause.Timeout timeout
          && (shortest == null || timeout.nanos() < least)) {
        shortest = clause;
        least = timeout.nanos();
      }
    }
    return shortest;
  }
}
