package dev.baton.sync;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Waiter;
import dev.baton.kernel.Waiters;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A meeting point for a fixed number of processes, which can be used again and again.
 *
 * <p><b>Specification.</b> Calls pass in groups of exactly {@code parties}, in the order of their
 * arrival, as soon as a group is complete. What each did before its call happens before what any of
 * its group does after. A call that times out or is interrupted withdraws as if it had never come,
 * so a barrier never breaks; if its group was completed first, it passes and the interrupt stays
 * pending.
 *
 * <p>Invariant: fewer than {@code parties} calls are waiting.
 */
public final class Barrier {
  private final @Nullable String name;
  private final int parties;
  private final Gate gate = new Gate();

  // Guarded by the gate, which also decides between passing and giving up.
  private final Chain<Waiter> waiting = new Chain<>();

  /**
   * A barrier.
   *
   * @param parties how many calls pass together; at least 1
   */
  public Barrier(int parties) {
    this.name = null;
    this.parties = checkParties(parties);
  }

  /**
   * A named barrier.
   *
   * @param name what dumps and reports call it
   * @param parties how many calls pass together; at least 1
   */
  public Barrier(String name, int parties) {
    this.name = requireNonNull(name, "name");
    this.parties = checkParties(parties);
  }

  private static int checkParties(int parties) {
    if (parties < 1) {
      throw new IllegalArgumentException("a barrier needs at least one party, not " + parties);
    }
    return parties;
  }

  /**
   * Waits until the group is complete.
   *
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public void await() throws InterruptedException {
    await(Timeouts.FOREVER);
  }

  /**
   * Passes if the caller completes a group, and otherwise does nothing.
   *
   * @return whether it passed
   */
  public boolean tryAwait() {
    gate.lock();
    if (waiting.size() < parties - 1) {
      gate.unlock();
      return false;
    }
    releaseAndOpenGate();
    return true;
  }

  /**
   * Waits a limited time for the group to be complete.
   *
   * @param timeout how long to wait; zero or less does not wait
   * @return whether the caller passed
   * @throws InterruptedException if the caller is interrupted, on entry or while it waits
   */
  public boolean tryAwait(Duration timeout) throws InterruptedException {
    return await(Timeouts.nanos(timeout));
  }

  private boolean await(long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    if (nanos == 0) {
      return tryAwait();
    }
    Waiter waiter = Waiter.create(this, "Barrier.await");
    gate.lock();
    if (waiting.size() == parties - 1) {
      releaseAndOpenGate();
      return true;
    }
    Chain.Link<Waiter> place = waiting.add(waiter);
    gate.unlock();
    if (Waiters.await(waiter, nanos) != null) {
      return true;
    }
    gate.lock();
    boolean withdrew = place.unlink();
    gate.unlock();
    if (withdrew) {
      Waiter.checkInterrupt();
    }
    return !withdrew;
  }

  private void releaseAndOpenGate() {
    Chain<Waiter> group = waiting.takeAll();
    gate.unlock();
    Waiters.endAll(group, this);
  }

  /** Says who waits. */
  @Override
  public String toString() {
    gate.lock();
    String waiters = waiting.describe("waiting", waiter -> Labels.of(waiter.thread()));
    gate.unlock();
    return Labels.of("Barrier", name, this) + "[parties=" + parties + waiters + "]";
  }
}
