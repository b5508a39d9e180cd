package dev.baton.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * The lock under atomic actions, monitors, regions and protected objects: first come, first served,
 * and handed from holder to holder. Not reentrant.
 *
 * <p>Threads wait in one queue, the <em>door</em>. Besides handing the lock to the first of them, a
 * holder can hand it to a {@link Turn} that its construct kept elsewhere, as monitors do, or take
 * the turns from the door and do their errands itself, as protected objects do.
 *
 * <p>Invariants, whenever the gate is free:
 *
 * <ul>
 *   <li>The state is {@code QUEUED} exactly if the door is not empty, and then the lock is held. So
 *       the compare-and-set of a newcomer overtakes nobody, and that of a leaver forgets nobody.
 *   <li>A turn is granted at most once, and a granted turn is not at the door.
 * </ul>
 *
 * <p>The gate, not the {@link Waiter}, decides between a grant and giving up: a thread whose wait
 * ended early looks at {@code granted} under the gate before it goes.
 */
public final class HandoverLock {
  private static final VarHandle STATE = Handles.field(MethodHandles.lookup(), "state", int.class);
  private static final VarHandle HOLDER =
      Handles.field(MethodHandles.lookup(), "holder", long.class);
  private static final int FREE = 0;
  private static final int HELD = 1;
  private static final int QUEUED = 2;
  private static final long NOBODY = 0;

  private final Object construct;
  private final Gate gate = new Gate();
  private final Chain<Turn> door = new Chain<>();

  private volatile int state;

  /**
   * The holder's thread id, written only by a holder. It is apart from the state because reading a
   * word just after a compare-and-set on it stalls the processor. Opaque access is enough: a thread
   * only asks whether the id is its own, and has itself overwritten that whenever it left.
   */
  @SuppressWarnings("unused") // Through HOLDER.
  private long holder;

  // Guarded by the lock itself: the turns that this holder has served, and whom it works for.
  private @Nullable Chain<Turn> served;
  private @Nullable Thread client;

  /** A free lock of a public construct, which its waiters name as their blocker. */
  public HandoverLock(Object construct) {
    this.construct = construct;
  }

  private long holder() {
    return (long) HOLDER.getOpaque(this);
  }

  private void holder(long threadId) {
    HOLDER.setOpaque(this, threadId);
  }

  /** Whether the calling thread holds the lock. */
  public boolean isHeldByCurrentThread() {
    return holder() == Thread.currentThread().threadId();
  }

  /** Takes the lock if it is free. */
  public boolean tryLock() {
    if (!STATE.compareAndSet(this, FREE, HELD)) {
      return false;
    }
    holder(Thread.currentThread().threadId());
    return true;
  }

  /** Frees the lock if nobody is at the door. Otherwise it stays held, under nobody's name. */
  private boolean tryUnlock() {
    holder(NOBODY);
    return STATE.compareAndSet(this, HELD, FREE);
  }

  /** A shortcut for a caller that will otherwise call {@link #lockOrJoin}: it may always fail. */
  public boolean tryShortcut() {
    return tryLock();
  }

  /**
   * Takes the lock, as a wait that is not allowed inside an action.
   *
   * @param nanos a timeout, as {@link Timeouts} counts it
   * @return false if the time ran out
   * @throws IllegalStateException if the thread holds the lock already
   */
  public boolean lock(String call, long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    return tryLock() || contend(call, nanos);
  }

  private boolean contend(String call, long nanos) throws InterruptedException {
    checkNotHeld(call);
    if (nanos == 0) {
      return false;
    }
    Turn turn = new Turn(Waiter.create(construct, call), null);
    if (takeOrJoin(turn) || await(turn, nanos) == TurnEnd.GRANTED) {
      return true;
    }
    Waiter.checkInterrupt();
    return false;
  }

  /**
   * Takes the lock, or else joins the door with an errand. Allowed inside an action.
   *
   * @return null if the lock was taken, or else the turn to wait for
   * @throws IllegalStateException if the thread holds the lock already
   */
  public @Nullable Turn lockOrJoin(String call, @Nullable Object errand) {
    if (tryLock()) {
      return null;
    }
    checkNotHeld(call);
    Turn turn = new Turn(Waiter.createUnchecked(construct, call), errand);
    return takeOrJoin(turn) ? null : turn;
  }

  private void checkNotHeld(String call) {
    if (isHeldByCurrentThread()) {
      throw Misuse.enteredTwice(call);
    }
  }

  /** A turn of the calling thread, for its construct to keep. Allowed inside an action. */
  public Turn newTurn(Object blocker, String call) {
    return new Turn(Waiter.createUnchecked(blocker, call), null);
  }

  /**
   * Waits for a turn to end. An interrupt makes the thread give up, and stays pending.
   *
   * @param nanos a timeout, as {@link Timeouts} counts it
   */
  public TurnEnd await(Turn turn, long nanos) {
    TurnEnd end = (TurnEnd) Waiters.await(turn.waiter, nanos);
    if (end != null) {
      return end;
    }
    gate.lock();
    if (turn.granted) {
      end = TurnEnd.GRANTED;
    } else if (turn.unlink()) {
      end = TurnEnd.LEFT_DOOR;
      state = heldState();
    } else {
      end = TurnEnd.GAVE_UP;
    }
    gate.unlock();
    return end;
  }

  /** Waits until a turn is granted or served. An interrupt stays pending. */
  public TurnEnd awaitUninterruptibly(Turn turn) {
    return (TurnEnd) turn.waiter.awaitUninterruptibly();
  }

  /**
   * Waits until a turn is granted. After a timeout or an interrupt, which stays pending, the turn
   * joins the door unless it is there, and may still be granted from elsewhere.
   *
   * @param nanos a timeout, as {@link Timeouts} counts it
   */
  public void regain(Turn turn, long nanos) {
    if (Waiters.await(turn.waiter, nanos) != null) {
      return;
    }
    Waiter again = Waiter.createUnchecked(construct, turn.waiter.call());
    gate.lock();
    turn.waiter = again;
    boolean holds = turn.granted || (!turn.isLinked() && takeOrJoinInGate(turn));
    gate.unlock();
    if (!holds) {
      again.awaitUninterruptibly();
    }
  }

  private boolean takeOrJoin(Turn turn) {
    gate.lock();
    boolean taken = takeOrJoinInGate(turn);
    gate.unlock();
    return taken;
  }

  private boolean takeOrJoinInGate(Turn turn) {
    while (true) {
      int seen = state;
      if (seen == FREE) {
        if (tryLock()) {
          return true;
        }
      } else if (seen == QUEUED || STATE.compareAndSet(this, HELD, QUEUED)) {
        if (seen == QUEUED) {
          turn.waiter.standBack();
        }
        door.insert(turn, null);
        return false;
      }
    }
  }

  private int heldState() {
    return door.isEmpty() ? HELD : QUEUED;
  }

  /** For the holder: puts another thread's turn at the end of the door, unless it is there. */
  public void admit(Turn turn) {
    gate.lock();
    if (!turn.isLinked()) {
      door.insert(turn, null);
      state = QUEUED;
    }
    gate.unlock();
  }

  /** For the holder: its action is over. Hands the lock to the first at the door, or frees it. */
  public void unlock() {
    Chain<Turn> done = takeServed();
    if (!tryUnlock()) {
      gate.lock();
      handOverAndOpenGate(door.peek());
    }
    dismiss(done);
  }

  /**
   * As {@link #unlock}, for a holder that has served nobody and is not about to wait. A virtual
   * thread that has to wake the next holder lends it its carrier; otherwise it would likely come
   * back first, queue, and start a convoy. Once there is a convoy, that would only cost a switch.
   */
  public void unlockAndGiveWay() {
    if (!tryUnlock()) {
      gate.lock();
      if (handOverAndOpenGate(door.peek()) && Thread.currentThread().isVirtual()) {
        Thread.yield();
      }
    }
  }

  /** For the holder: its action is over. Hands the lock to a turn, wherever that waits. */
  public void unlockTo(Turn turn) {
    gate.lock();
    handOverAndOpenGate(turn);
  }

  /** As {@link #unlockTo}, but the new holder carries on the same action. */
  public void passTo(Turn turn) {
    unlockTo(turn);
  }

  /** Says whether the new holder had to be woken, and nobody waits behind it. */
  private boolean handOverAndOpenGate(@Nullable Turn next) {
    if (next == null) {
      state = FREE;
      gate.unlock();
      return false;
    }
    next.unlink();
    next.granted = true;
    holder(next.thread.threadId());
    state = heldState();
    Waiter waiter = next.waiter;
    Turn behind = door.peek();
    Waiter runnerUp = behind == null ? null : behind.waiter;
    gate.unlock();
    boolean asleep = waiter.isAsleep();
    Waiters.end(waiter, TurnEnd.GRANTED);
    if (runnerUp == null) {
      return asleep;
    }
    runnerUp.rouse();
    return false;
  }

  /**
   * For the holder: unlocks if nobody is at the door. Otherwise keeps the lock and takes all who
   * are, so as to do their errands.
   *
   * @return the turns taken, oldest first, or null if the lock was freed
   */
  public @Nullable Chain<Turn> unlockOrTakeDoor() {
    Chain<Turn> done = takeServed();
    if (tryUnlock()) {
      dismiss(done);
      return null;
    }
    holder(Thread.currentThread().threadId());
    served = done;
    gate.lock();
    Chain<Turn> taken = door.takeAll();
    state = HELD;
    gate.unlock();
    return taken;
  }

  /** For the holder: it begins an action on behalf of a thread, which may be itself. */
  public void actFor(Thread thread) {
    if (!thread.equals(Thread.currentThread())) {
      client = thread;
    } else if (client != null) {
      client = null;
    }
  }

  /**
   * For the holder: it has done this turn's errand. The turn ends when the holder unlocks, so that
   * the lock is not held while threads are woken.
   */
  public void serve(Turn turn) {
    if (served == null) {
      served = new Chain<>();
    }
    served.add(turn);
  }

  private @Nullable Chain<Turn> takeServed() {
    if (client != null) {
      client = null;
    }
    Chain<Turn> done = served;
    if (done != null) {
      served = null;
    }
    return done;
  }

  private static void dismiss(@Nullable Chain<Turn> done) {
    if (done != null) {
      for (Turn turn = done.poll(); turn != null; turn = done.poll()) {
        Waiters.end(turn.waiter, TurnEnd.SERVED);
      }
    }
  }

  /** Who holds the lock and who is at the door, for the construct's {@code toString}. */
  public String describe() {
    long id = holder();
    Thread whose = client;
    return (id == NOBODY ? "free" : "held by #" + id)
        + (whose == null ? "" : " for " + Labels.of(whose))
        + door.describe("entering", Turn::label);
  }
}
