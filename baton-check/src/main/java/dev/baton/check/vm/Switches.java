package dev.baton.check.vm;

import dev.baton.check.terms.Result;
import org.jspecify.annotations.Nullable;

/**
 * Decides where the running thread pauses, and so where a step ends.
 *
 * <p>In the pass that finds races a step is, in this order: plain code; perhaps one acquisition of
 * a lock, and more plain code; perhaps one other action; any number of releases. That is Lipton's
 * reduction: an acquisition commutes with what follows it in other threads, and a release with what
 * precedes it. A shared plain access never follows an action or a release in its step, so the plain
 * accesses of two steps from one state can all be next at once, which is what a race is.
 *
 * <p>In the pass for specifications, which knows that there are no races, a step is one action and
 * the plain code after it.
 *
 * <p>Each method that returns a boolean returns whether the thread must pause. It is then called
 * again, first thing in the thread's next step.
 */
public final class Switches {
  /** Turns of loops after which a thread first pauses, to be tested for going round in a circle. */
  private static final int FIRST_TURNS = 64;

  private enum Phase {
    /** The step has not synchronized. */
    OPEN,
    /** It has acquired a lock, and done nothing else that another thread can see. */
    HOLDING,
    CLOSED
  }

  private final Machine machine;
  private final Attempt step;
  private final Sharing sharing;
  private Phase phase = Phase.OPEN;
  private int turnsLeft;

  /** Whether the step could still be dropped, because its only action may wait. */
  private boolean mayBlock;

  /** Whether this is a new thread's first stretch of code, run as part of its starter's step. */
  private boolean starting;

  private boolean specification;
  private boolean joinsMovers;
  private boolean skipsLocal;

  /** Whether the thread has paused only because it has looped for long. */
  boolean outOfTurns;

  /** Whether the thread has slept, yielded or printed in this step. */
  boolean isPaced;

  /** The lock that this step has acquired, while it is a mover. */
  @Nullable Object acquired;

  Switches(Machine machine, Attempt step, Sharing sharing) {
    this.machine = machine;
    this.step = step;
    this.sharing = sharing;
  }

  void configure(Mode mode, boolean hasPredicates) {
    specification = mode.specification();
    joinsMovers = mode.reduce() && !specification;
    skipsLocal = mode.reduce() && !(specification && hasPredicates);
  }

  void beginRun(boolean starting) {
    this.starting = starting;
    phase = starting ? Phase.CLOSED : Phase.OPEN;
    allowTurns(FIRST_TURNS);
    isPaced = false;
    mayBlock = false;
    acquired = null;
  }

  /** Whether nothing done to an object needs a switch point. */
  public boolean isPrivate(Object object) {
    return skipsLocal && !machine.isQuiet() && sharing.isLocal(object);
  }

  /** Before an action that never waits. It has no target if it is on the thread's own state. */
  public boolean action(@Nullable Object target) {
    if (machine.isQuiet()) {
      if (target != null) {
        machine.predicates.noteRead(Extent.whole(target));
      }
      return false;
    }
    boolean local = target != null && sharing.isLocal(target);
    if (synchronize(target, target != null && !local, local)) {
      return true;
    }
    noteChangeOf(target);
    return false;
  }

  /**
   * Before an action.
   *
   * @param shared whether it counts as a shared step for a place in line
   * @param commutes whether no other thread can affect it or see it
   */
  boolean synchronize(@Nullable Object target, boolean shared, boolean commutes) {
    if (commutes && skipsLocal) {
      witness(target);
      return false;
    }
    if (phase == Phase.CLOSED) {
      return pause();
    }
    enter(Phase.CLOSED, target, shared, false);
    return false;
  }

  /** Before an action that may wait. */
  public boolean blockingAction(@Nullable Object target) {
    return beginWaiting(Phase.CLOSED, target);
  }

  /** Before taking a lock that excludes all others and that nobody looks at without waiting. */
  public boolean acquire(Object lock) {
    if (beginWaiting(joinsMovers ? Phase.HOLDING : Phase.CLOSED, lock)) {
      return true;
    }
    acquired = lock;
    step.changesShared = true;
    return false;
  }

  /** Before an action that can only let other threads go on, such as giving up such a lock. */
  public boolean release(@Nullable Object lock) {
    if (!joinsMovers || machine.isQuiet()) {
      return action(lock);
    }
    if (lock == null || !sharing.isLocal(lock)) {
      enter(Phase.CLOSED, lock, false, false);
    }
    return false;
  }

  /** Drops the step: the action that it began with cannot happen now. */
  public void block(@Nullable Object awaited, @Nullable Object holder) {
    if (!mayBlock && !machine.isQuiet()) {
      throw machine.faults.fail(Result.INCOMPLETE, "a model waits without a switch point", null);
    }
    step.blocked = true;
    step.awaited = awaited != null ? awaited : step.awaited;
    step.holder = holder;
    pause();
  }

  /** Before a choice that a loop might make again and again. */
  public boolean choicePoint() {
    if (step.hasChosen() && !machine.isQuiet()) {
      return pause();
    }
    plainEffect();
    return false;
  }

  /** Before each backward jump. */
  public boolean turn() {
    if (--turnsLeft > 0) {
      return false;
    }
    machine.faults.stopIfCancelled();
    turnsLeft = FIRST_TURNS;
    outOfTurns = !machine.isQuiet();
    return outOfTurns && pause();
  }

  public void notePace() {
    isPaced = true;
  }

  public boolean isOutOfTurns() {
    return outOfTurns;
  }

  void allowTurns(int turns) {
    turnsLeft = turns;
    outOfTurns = false;
  }

  /** Before a plain access to a variable that another thread may use too. */
  boolean plainAccess() {
    return specification ? starting && pause() : phase == Phase.CLOSED && pause();
  }

  /** A specification must see the state after plain code, before the next action. */
  void plainEffect() {
    if (specification) {
      phase = Phase.CLOSED;
    }
  }

  /** The accesses of one call happen at once: if the first may go on, so may the others. */
  boolean isClosed() {
    return phase == Phase.CLOSED;
  }

  void setClosed(boolean closed) {
    phase = closed ? Phase.CLOSED : acquired != null ? Phase.HOLDING : Phase.OPEN;
  }

  boolean pause() {
    machine.stacks.unwinding = true;
    return true;
  }

  private boolean beginWaiting(Phase next, @Nullable Object target) {
    if (machine.isQuiet()) {
      return false;
    }
    // A choice must stand even if the wait never ends, so it cannot be dropped with the wait.
    if (phase != Phase.OPEN || step.hasChosen()) {
      return pause();
    }
    step.awaited = target;
    boolean shared =
        target != null && !(target instanceof Initialization.Status) && !sharing.isLocal(target);
    enter(next, target, shared, true);
    noteChangeOf(target);
    return false;
  }

  private void enter(Phase next, @Nullable Object target, boolean shared, boolean waits) {
    phase = next;
    mayBlock = waits;
    if (shared && specification) {
      machine.marks.joinLines();
    }
    witness(target);
  }

  /** Models' own accesses go unseen, so any action on a construct may have changed all of it. */
  private void noteChangeOf(@Nullable Object construct) {
    if (specification && construct != null) {
      machine.marks.noteSharedWrite(Extent.whole(construct));
    }
  }

  private void witness(@Nullable Object target) {
    Witness witness = machine.witness();
    if (witness != null) {
      witness.action(target);
    }
  }
}
