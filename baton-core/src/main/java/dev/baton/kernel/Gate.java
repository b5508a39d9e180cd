package dev.baton.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The thesis's atomic step: exclusion for the few instructions that edit a queue of waiters. Its
 * holder never waits for a construct. Not reentrant.
 *
 * <p>Threads compete for a free gate, because serving them in turn would make all of them wait for
 * one that has lost its processor. Those that keep losing park in a queue, and only its head goes
 * on competing. If the head keeps losing too, it reserves the gate: nobody else starts an attempt,
 * so each other thread can pass it at most once more. Nobody starves.
 */
public final class Gate {
  private static final VarHandle HOLDER =
      Handles.field(MethodHandles.lookup(), "holder", long.class);
  private static final VarHandle LAST = Handles.field(MethodHandles.lookup(), "last", Loser.class);
  private static final AtomicLong RANKS = new AtomicLong();

  /** A place in the queue. Each side writes its field and then reads the other's. */
  private static final class Loser {
    volatile boolean hasEntered;
    volatile @Nullable Thread successor;
  }

  /** A thread that needs several gates takes them by rising rank, which rules out deadlock. */
  final long rank = RANKS.getAndIncrement();

  /** The holder's thread id, or 0. */
  private volatile long holder;

  /** Written only by the head of the queue. */
  private volatile boolean reserved;

  @SuppressWarnings("unused") // Through LAST.
  private volatile @Nullable Loser last;

  /** The new head of the queue, whom the holder wakes once it has left. Guarded by the gate. */
  private @Nullable Thread toWake;

  /** A free gate. */
  public Gate() {}

  /** Takes the gate. An interrupt stays pending. */
  public void lock() {
    long me = Thread.currentThread().threadId();
    if (reserved || !HOLDER.compareAndSet(this, 0L, me)) {
      contend(me);
    }
  }

  /** Frees the gate. */
  public void unlock() {
    Thread next = toWake;
    if (next == null) {
      HOLDER.setRelease(this, 0L);
    } else {
      toWake = null;
      HOLDER.setRelease(this, 0L);
      LockSupport.unpark(next);
    }
  }

  private void contend(long me) {
    if (holder == me) {
      throw Misuse.reentry();
    }
    for (int round = 0; round < Tuning.GATE_PATIENCE; ) {
      round = Backoff.pause(round);
      if (!reserved && tryTake(me)) {
        return;
      }
    }
    Loser place = new Loser();
    Loser predecessor = (Loser) LAST.getAndSet(this, place);
    if (predecessor != null) {
      parkBehind(predecessor);
    }
    for (int round = 0; !tryTake(me); round = Backoff.pause(round)) {
      if (round >= Tuning.GATE_PATIENCE) {
        reserved = true;
      }
    }
    reserved = false;
    if (!LAST.compareAndSet(this, place, (Loser) null)) {
      place.hasEntered = true;
      toWake = place.successor;
    }
  }

  private void parkBehind(Loser predecessor) {
    predecessor.successor = Thread.currentThread();
    boolean interrupted = false;
    while (!predecessor.hasEntered) {
      LockSupport.park(this);
      interrupted |= Thread.interrupted();
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean tryTake(long me) {
    return holder == 0 && HOLDER.compareAndSet(this, 0L, me);
  }
}
