package dev.baton.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The thesis's atomic step: exclusion for the few instructions that edit a queue of waiters. Its
 * holder never waits for a construct. Not reentrant.
 *
 * <p>Threads compete for a free gate, because serving them in turn would make all of them wait for
 * one that has lost its processor. One that keeps losing takes a ticket. While a ticket is out
 * nobody starts to compete, so each other thread can pass the oldest ticket at most once, and
 * nobody starves.
 */
public final class Gate {
  private static final VarHandle HOLDER =
      Handles.field(MethodHandles.lookup(), "holder", long.class);
  private static final VarHandle TICKETS =
      Handles.field(MethodHandles.lookup(), "tickets", int.class);
  private static final AtomicLong RANKS = new AtomicLong();

  /** A thread that needs several gates takes them by rising rank, which rules out deadlock. */
  final long rank = RANKS.getAndIncrement();

  /** The holder's thread id, or 0. */
  private volatile long holder;

  private volatile int tickets;
  private volatile int served;

  /** A free gate. */
  public Gate() {}

  /** Takes the gate. Ignores interrupts. */
  public void lock() {
    long me = Thread.currentThread().threadId();
    if (tickets != served || !HOLDER.compareAndSet(this, 0L, me)) {
      contend(me);
    }
  }

  /** Frees the gate. */
  public void unlock() {
    HOLDER.setRelease(this, 0L);
  }

  private void contend(long me) {
    if (holder == me) {
      throw Misuse.reentry();
    }
    for (int round = 0; round < Tuning.GATE_PATIENCE; ) {
      round = Backoff.pause(round);
      if (tickets == served && tryTake(me)) {
        return;
      }
    }
    int ticket = (int) TICKETS.getAndAdd(this, 1);
    for (int round = 0; served != ticket || !tryTake(me); ) {
      round = Backoff.pause(round);
    }
    served = ticket + 1;
  }

  private boolean tryTake(long me) {
    return holder == 0 && HOLDER.compareAndSet(this, 0L, me);
  }
}
