package dev.baton.sync;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Labels;
import dev.baton.kernel.Permits;
import dev.baton.kernel.Timeouts;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A counting semaphore that serves first come, first served.
 *
 * <p><b>Specification</b> (Sivilotti's thesis, 2.1 and 2.2). With s0 permits at first, iP acquires
 * begun that do not give up, cP of them completed and cV releases, all of one permit:
 *
 * <ul>
 *   <li>cP = min(iP, s0 + cV): as many acquires complete as can;
 *   <li>an acquire is granted only after all that began before it.
 * </ul>
 *
 * <p>An acquire of several permits takes all of them at once, and holds up those behind it until it
 * can. Nobody overtakes a waiter, not even by a call that never waits. A call that throws or times
 * out has taken nothing; if a grant beats an interrupt, the call succeeds and the interrupt stays
 * pending. Any process may release. A release happens before the acquires that follow it.
 */
public final class Semaphore {
  private final @Nullable String name;
  private final Permits permits;

  /**
   * Makes a semaphore.
   *
   * @param permits how many permits are free at first; not negative
   */
  public Semaphore(int permits) {
    this.name = null;
    this.permits = new Permits(this, checkCount(permits));
  }

  /**
   * Makes a named semaphore.
   *
   * @param name what dumps call it
   * @param permits how many permits are free at first; not negative
   */
  public Semaphore(String name, int permits) {
    this.name = requireNonNull(name, "name");
    this.permits = new Permits(this, checkCount(permits));
  }

  /**
   * Takes a permit, waiting for one if need be: Dijkstra's P.
   *
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public void acquire() throws InterruptedException {
    permits.acquire(1, Timeouts.FOREVER);
  }

  /**
   * Takes several permits at once, waiting for them if need be.
   *
   * @param count how many; not negative
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public void acquire(int count) throws InterruptedException {
    permits.acquire(checkCount(count), Timeouts.FOREVER);
  }

  /**
   * Takes a permit if one is free and nobody waits.
   *
   * @return whether it took one
   */
  public boolean tryAcquire() {
    return permits.acquireNow(1);
  }

  /**
   * Takes several permits if they are free and nobody waits.
   *
   * @param count how many; not negative
   * @return whether it took them
   */
  public boolean tryAcquire(int count) {
    return permits.acquireNow(checkCount(count));
  }

  /**
   * Takes a permit, waiting a limited time for one.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return whether it took one
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public boolean tryAcquire(Duration timeout) throws InterruptedException {
    return permits.acquire(1, Timeouts.nanos(timeout));
  }

  /**
   * Takes several permits at once, waiting a limited time for them.
   *
   * @param count how many; not negative
   * @param timeout how long to wait; zero or less does not wait
   * @return whether it took them
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public boolean tryAcquire(int count, Duration timeout) throws InterruptedException {
    return permits.acquire(checkCount(count), Timeouts.nanos(timeout));
  }

  /** Adds a permit, and serves the oldest waiter if it now can: Dijkstra's V. */
  public void release() {
    permits.release(1);
  }

  /**
   * Adds several permits at once.
   *
   * @param count how many; not negative
   */
  public void release(int count) {
    permits.release(checkCount(count));
  }

  /**
   * The number of free permits, which may change at once.
   *
   * @return a number that is not negative
   */
  public long available() {
    return permits.available();
  }

  /** The semaphore's name, how many permits are free, and who waits. */
  @Override
  public String toString() {
    return Labels.of("Semaphore", name, this) + "[" + permits.describe() + "]";
  }

  private static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("a number of permits cannot be negative: " + count);
    }
    return count;
  }
}
