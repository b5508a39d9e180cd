package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.kernel.Chain;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Misuse;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.TurnEnd;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link dev.baton.kernel.HandoverLock}: the thesis's busy flag and ready queue.
 * Arriving, leaving and the end of a wait are one step each. No step is a mover, since the order at
 * the door shows.
 *
 * <p>A thread is inside an action from the step in which it learns that it holds the lock. So the
 * state at a hand-over is tested, unless the lock is passed on within one action.
 */
@SuppressWarnings("ReferenceEquality")
public final class HandoverLockModel {
  private final Object construct;
  private @Nullable Thread holder;
  private final Fifo<TurnModel> door = new Fifo<>();
  private final Fifo<TurnModel> served = new Fifo<>();

  /** Whether the holder has begun a body since it took the lock. */
  private boolean acted;

  /** For whom the holder was running another construct's body when it came here. */
  private @Nullable Object outerClient;

  public HandoverLockModel(Object construct) {
    this.construct = construct;
  }

  /** No switch point: no other thread can change the answer while this one is not waiting. */
  public boolean isHeldByCurrentThread() {
    return holder == Thread.currentThread();
  }

  public boolean tryLock() {
    Vm.action(this);
    return take();
  }

  /** Fails, so that arriving stays one step. The library's proof runs the shortcut. */
  public boolean tryShortcut() {
    return false;
  }

  public boolean lock(String call, long nanos) throws InterruptedException {
    WaiterModel.checkInterrupt();
    Vm.action(this);
    if (take()) {
      return true;
    }
    checkNotHeld(call);
    if (nanos == 0) {
      return false;
    }
    SelfModel.current().checkMayWait(call);
    TurnModel turn = join(new TurnModel(construct, null));
    if (sleep(turn, nanos)) {
      return true;
    }
    leaveDoor(turn);
    WaiterModel.checkInterrupt();
    return false;
  }

  public @Nullable TurnModel lockOrJoin(String call, @Nullable Object errand) {
    Vm.action(this);
    if (take()) {
      return null;
    }
    checkNotHeld(call);
    return join(new TurnModel(construct, errand));
  }

  public TurnModel newTurn(Object blocker, String call) {
    return new TurnModel(blocker, null);
  }

  public TurnEnd await(TurnModel turn, long nanos) {
    if (sleep(turn, nanos)) {
      return turn.granted ? TurnEnd.GRANTED : TurnEnd.SERVED;
    }
    return leaveDoor(turn) ? TurnEnd.LEFT_DOOR : TurnEnd.GAVE_UP;
  }

  public TurnEnd awaitUninterruptibly(TurnModel turn) {
    sleepUninterruptibly(turn);
    return turn.granted ? TurnEnd.GRANTED : TurnEnd.SERVED;
  }

  public void regain(TurnModel turn, long nanos) {
    if (!sleep(turn, nanos) && !take()) {
      sleepUninterruptibly(turn.atDoor ? turn : join(turn));
    }
  }

  public void admit(TurnModel turn) {
    Vm.action(this);
    Vm.note(turn.thread == holder ? "queues to enter again" : "a waiter queues to enter", null);
    if (!turn.atDoor) {
      turn.atDoor = true;
      door.add(turn);
    }
  }

  public void unlock() {
    Vm.action(this);
    leave(door.peek());
  }

  public void unlockAndGiveWay() {
    unlock();
  }

  public void unlockTo(TurnModel turn) {
    Vm.action(this);
    leave(turn);
  }

  public void passTo(TurnModel turn) {
    Vm.action(this);
    Vm.note("hands the monitor over", null);
    grant(turn);
    turn.carriesOn = true;
    Vm.passAction(turn.thread);
  }

  public @Nullable Chain<TurnModel> unlockOrTakeDoor() {
    Vm.action(this);
    if (door.isEmpty()) {
      leave(null);
      return null;
    }
    Fifo<TurnModel> turns = new Fifo<>();
    for (TurnModel turn = door.poll(); turn != null; turn = door.poll()) {
      turn.atDoor = false;
      turns.add(turn);
    }
    // Ordinary code, which may pause; so it comes last.
    Chain<TurnModel> taken = new Chain<>();
    for (TurnModel turn = turns.poll(); turn != null; turn = turns.poll()) {
      taken.add(turn);
    }
    return taken;
  }

  /** Each body is an action of its own, so predicates see the state between two of them. */
  public void actFor(Thread thread) {
    if (acted) {
      Vm.leaveAction();
      Vm.idle();
      Vm.enterAction();
    } else {
      acted = true;
      outerClient = Vm.actFor(null);
    }
    boolean own = thread == Thread.currentThread();
    Vm.actFor(own ? outerClient : thread);
    if (!own) {
      Vm.note("runs another process's body", null);
    }
  }

  public void serve(TurnModel turn) {
    served.add(turn);
  }

  public String describe() {
    Vm.action(this);
    Thread seen = holder;
    Fifo<Thread> entering = new Fifo<>();
    for (int i = 0; i < door.size(); i++) {
      entering.add(door.get(i).thread);
    }
    return seen == null
        ? "free"
        : "held by ".concat(Labels.of(seen)).concat(Place.describe("entering", entering));
  }

  private boolean take() {
    if (holder != null) {
      return false;
    }
    holder = Thread.currentThread();
    Vm.note("enters", null);
    Vm.enterAction();
    return true;
  }

  private void checkNotHeld(String call) {
    if (isHeldByCurrentThread()) {
      throw Misuse.enteredTwice(call);
    }
  }

  private TurnModel join(TurnModel turn) {
    Vm.note("queues to enter", null);
    turn.atDoor = true;
    door.add(turn);
    return turn;
  }

  /** Says whether the turn ended; if not, the time ran out or an interrupt is pending. */
  private boolean sleep(TurnModel turn, long nanos) {
    boolean timed = nanos != Timeouts.FOREVER;
    Context.beginWait(Context.waiting(timed));
    Vm.blockingAction(this);
    Context.endWait();
    if (turn.granted || turn.served || !(timed || Interrupts.isPending())) {
      wake(turn);
      return true;
    }
    if (Interrupts.isPending()) {
      Vm.note("is interrupted", null);
    } else {
      Vm.note("times out", null);
      Clock.pass(nanos);
    }
    return false;
  }

  private void sleepUninterruptibly(TurnModel turn) {
    Context.beginWait(Context.waiting(false));
    Vm.blockingAction(this);
    Context.endWait();
    wake(turn);
  }

  private void wake(TurnModel turn) {
    Vm.waitFor(
        turn.granted || turn.served,
        turn.atDoor ? construct : turn.blocker,
        turn.atDoor ? holder : null);
    Vm.note(turn.granted ? "is let in" : "has been served", null);
    if (turn.granted && !turn.carriesOn) {
      Vm.enterAction();
    }
  }

  private void leave(@Nullable TurnModel next) {
    Vm.note("leaves", null);
    Vm.leaveAction();
    if (acted) {
      acted = false;
      Vm.actFor(outerClient);
      outerClient = null;
    }
    for (TurnModel turn = served.poll(); turn != null; turn = served.poll()) {
      turn.served = true;
    }
    holder = null;
    if (next != null) {
      grant(next);
    }
  }

  private void grant(TurnModel turn) {
    leaveDoor(turn);
    turn.granted = true;
    holder = turn.thread;
  }

  /** Says whether the turn was at the door. */
  private boolean leaveDoor(TurnModel turn) {
    boolean wasThere = turn.atDoor;
    turn.atDoor = false;
    door.remove(turn);
    return wasThere;
  }
}
