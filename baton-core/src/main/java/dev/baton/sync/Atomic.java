package dev.baton.sync;

import static java.util.Objects.requireNonNull;

import dev.baton.kernel.Action;
import dev.baton.kernel.HandoverLock;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Self;
import dev.baton.kernel.Turn;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The thesis's atomic functions: short actions that exclude one another.
 *
 * <p><b>Specification.</b> The actions of one {@code Atomic} run one at a time, first come, first
 * served, each on its caller's thread, and each happens before the next.
 *
 * <p>An action may not wait: a Baton call that would wait throws {@link IllegalStateException}
 * there, as does a call on the same {@code Atomic}. So {@link #run} and {@link #call} are not
 * waiting calls. They ignore interrupts and are safe in a {@code finally} block.
 */
public final class Atomic {
  private final @Nullable String name;
  private final HandoverLock lock = new HandoverLock(this);

  /** A family of actions. */
  public Atomic() {
    this.name = null;
  }

  /**
   * A named family of actions.
   *
   * @param name what dumps and reports call it
   */
  public Atomic(String name) {
    this.name = requireNonNull(name, "name");
  }

  /**
   * Runs an action.
   *
   * @param action what to do
   */
  public void run(Runnable action) {
    requireNonNull(action, "action");
    Self self = Self.current();
    lock("Atomic.run");
    int outer = self.beginAction(Action.ATOMIC);
    try {
      action.run();
    } finally {
      self.endAction(outer);
      lock.unlockAndGiveWay();
    }
  }

  /**
   * Runs an action that has a result.
   *
   * @param <R> the type of the result
   * @param action what to do
   * @return its result
   */
  public <R extends @Nullable Object> R call(Supplier<R> action) {
    requireNonNull(action, "action");
    Self self = Self.current();
    lock("Atomic.call");
    int outer = self.beginAction(Action.ATOMIC);
    try {
      return action.get();
    } finally {
      self.endAction(outer);
      lock.unlockAndGiveWay();
    }
  }

  private void lock(String call) {
    Turn turn = lock.lockOrJoin(call, null);
    if (turn != null) {
      lock.awaitUninterruptibly(turn);
    }
  }

  /** Says who is inside and who waits. Never waits, so the answer may be out of date. */
  @Override
  public String toString() {
    return Labels.of("Atomic", name, this) + "[" + lock.describe() + "]";
  }
}
