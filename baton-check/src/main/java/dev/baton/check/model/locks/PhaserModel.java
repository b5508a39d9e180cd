package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.forkjoin.Blocking;
import dev.baton.check.model.thread.Uses;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.concurrent.Phaser}. A phase is an object, and is numbered only if
 * the program uses a phase's number, so that an endless program's states can repeat.
 */
@SuppressWarnings("ReferenceEquality")
public class PhaserModel {
  private static final int MOST_PARTIES = 0xFFFF;

  /** What a tree of phasers shares. Each advance makes a new one. */
  private static final class Phase {
    /** Negative once the phasers are terminated. */
    final int number;

    Phase(int number) {
      this.number = number;
    }
  }

  private final @Nullable PhaserModel parent;
  private final PhaserModel root;

  /** The phase that the counts are of. A child's falls behind its root's until it is next used. */
  private Phase phase;

  private int parties;
  private int unarrived;

  /** Whether the last party has come, and the phase has still to advance. */
  private boolean complete;

  public PhaserModel() {
    this(null, 0);
  }

  public PhaserModel(int parties) {
    this(null, parties);
  }

  public PhaserModel(@Nullable PhaserModel parent) {
    this(parent, 0);
  }

  @SuppressWarnings("this-escape")
  public PhaserModel(@Nullable PhaserModel parent, int parties) {
    if (parties < 0 || parties > MOST_PARTIES) {
      throw new IllegalArgumentException("Illegal number of parties");
    }
    if (getClass() != PhaserModel.class) {
      Vm.notice(Feature.PHASE_NUMBERS); // It may override onAdvance.
    }
    this.parent = parent;
    root = parent == null ? this : parent.root;
    if (parent != null && parties > 0) {
      parent.enrol(1);
    }
    phase = parent == null ? new Phase(0) : root.phase;
    this.parties = parties;
    unarrived = parties;
  }

  public int register() {
    Uses.noticeIfRead(Feature.PHASE_NUMBERS);
    return enrol(1);
  }

  public int bulkRegister(int count) {
    Uses.noticeIfRead(Feature.PHASE_NUMBERS);
    if (count < 0) {
      throw new IllegalArgumentException();
    }
    return count == 0 ? getPhase() : enrol(count);
  }

  private int enrol(int count) {
    Vm.action(root);
    while (count <= MOST_PARTIES - parties && awaitsAdvance()) {
      awaitEnd(root.phase);
    }
    return enrolNow(count);
  }

  /** Whether a new party must wait for the next phase. A child's first one joins the parent too. */
  private boolean awaitsAdvance() {
    catchUp();
    return phase.number >= 0
        && (complete || (parties == 0 && parent != null && parent.awaitsAdvance()));
  }

  private int enrolNow(int count) {
    catchUp();
    if (count > MOST_PARTIES - parties) {
      throw new IllegalStateException("Attempt to register more than 65535 parties for " + this);
    }
    if (phase.number >= 0) {

      if (parties == 0 && parent != null) {
        parent.enrolNow(1);
      }
      parties += count;
      unarrived += count;
    }
    return phase.number;
  }

  public int arrive() {
    Uses.noticeIfRead(Feature.PHASE_NUMBERS);
    return arrive(false).number;
  }

  public int arriveAndDeregister() {
    Uses.noticeIfRead(Feature.PHASE_NUMBERS);
    return arrive(true).number;
  }

  public int arriveAndAwaitAdvance() {
    Uses.noticeIfRead(Feature.PHASE_NUMBERS);
    Phase arrivedIn = arrive(false);
    if (root.phase == arrivedIn && arrivedIn.number >= 0) {
      awaitEnd(arrivedIn);
    }
    return root.phase.number;
  }

  /** Returns the phase that the party has arrived in. */
  private Phase arrive(boolean leaves) {
    Vm.action(root);
    catchUp();
    Phase current = phase;
    if (current.number < 0) {
      return current;
    } else if (unarrived == 0) {
      throw new IllegalStateException("Attempted arrival of unregistered party for " + this);
    }
    Vm.note("arrives at", this);
    parties -= leaves ? 1 : 0;
    complete = --unarrived == 0 && (parties > 0 || parent == null);
    if (unarrived == 0 && parent != null) {
      return parent.arrive(parties == 0);
    } else if (unarrived == 0) {
      advance(current);
    }
    return current;
  }

  private void advance(Phase ending) {
    boolean terminates = onAdvance(ending.number, parties);
    Vm.action(this);
    if (phase == ending) {
      int next = Vm.has(Feature.PHASE_NUMBERS) ? (ending.number + 1) & Integer.MAX_VALUE : 0;
      phase = new Phase(terminates ? next | Integer.MIN_VALUE : next);
      unarrived = terminates ? 0 : parties;
      complete = false;
    }
  }

  private void catchUp() {
    if (phase != root.phase) {
      phase = root.phase;
      unarrived = phase.number < 0 ? unarrived : parties;
      complete = false;
    }
  }

  private void awaitEnd(Phase awaited) {
    int blocking = Blocking.begin();
    Wait.firmlyUntil(() -> root.phase != awaited, root);
    Blocking.end(blocking);
  }

  public int awaitAdvance(int number) {
    Phase awaited = lookFor(number);
    if (awaited != null) {
      awaitEnd(awaited);
    }
    return number < 0 ? number : root.phase.number;
  }

  public int awaitAdvanceInterruptibly(int number) throws InterruptedException {
    return awaitInterruptibly(number, Wait.FOREVER);
  }

  public int awaitAdvanceInterruptibly(int number, long time, TimeUnit unit)
      throws InterruptedException, TimeoutException {
    int reached = awaitInterruptibly(number, unit.toNanos(time));
    if (reached == number && number >= 0) {
      throw new TimeoutException();
    }
    return reached;
  }

  private int awaitInterruptibly(int number, long nanos) throws InterruptedException {
    Phase awaited = lookFor(number);
    if (awaited != null) {
      int blocking = Blocking.begin();
      try {
        Wait.until(() -> root.phase != awaited, nanos, root);
      } finally {
        Blocking.end(blocking);
      }
    }
    return number < 0 ? number : root.phase.number;
  }

  /** The present phase, if it has this number. A phase may be yet to come, so looking is a step. */
  private @Nullable Phase lookFor(int number) {
    Vm.notice(Feature.PHASE_NUMBERS);
    Vm.action(root);
    return number >= 0 && root.phase.number == number ? root.phase : null;
  }

  public void forceTermination() {
    Vm.action(root);
    if (root.phase.number >= 0) {
      root.phase = new Phase(root.phase.number | Integer.MIN_VALUE);
    }
  }

  public final int getPhase() {
    Vm.notice(Feature.PHASE_NUMBERS);
    look();
    return phase.number;
  }

  public int getRegisteredParties() {
    look();
    return parties;
  }

  public int getArrivedParties() {
    look();
    return parties - unarrived;
  }

  public int getUnarrivedParties() {
    look();
    return unarrived;
  }

  public boolean isTerminated() {
    look();
    return phase.number < 0;
  }

  private void look() {
    Vm.action(root);
    catchUp();
  }

  public @Nullable PhaserModel getParent() {
    return parent;
  }

  public PhaserModel getRoot() {
    return root;
  }

  protected boolean onAdvance(int number, int registered) {
    return registered == 0;
  }

  @Override
  public String toString() {
    int number = getPhase();
    String counts = " parties = " + parties + " arrived = " + (parties - unarrived) + "]";
    return super.toString() + "[phase = " + number + counts;
  }
}
