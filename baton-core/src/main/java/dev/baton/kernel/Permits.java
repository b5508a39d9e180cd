package dev.baton.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A semaphore's state: a {@link Counter} of free permits, and behind a {@link Gate} the line of
 * those who wait. While nobody waits, each operation is one atomic instruction on the counter.
 *
 * <p>Invariants, whenever the gate is free:
 *
 * <ol>
 *   <li>free = initial + released - acquired, and free is not negative (thesis 2.3).
 *   <li>The first in line wants more than is free (thesis 2.1), or has given up and is on its way
 *       to the gate to serve those behind it.
 *   <li>The counter is frozen exactly if the line is not empty, so nobody overtakes (thesis 2.2).
 * </ol>
 */
public final class Permits {
  /** No release starts above this, which leaves room for any number that race past the test. */
  private static final long MOST = 1L << 62;

  private static final class Demand extends Chain.Link<Demand> {
    final int count;
    final Waiter waiter;

    /** Links those who were served in one visit to the gate, to be woken outside it. */
    @Nullable Demand nextServed;

    Demand(int count, Waiter waiter) {
      this.count = count;
      this.waiter = waiter;
    }
  }

  private final Object semaphore;
  private final Counter free;
  private final Gate gate = new Gate();
  private final Chain<Demand> line = new Chain<>();

  /** The state of a public semaphore. */
  public Permits(Object semaphore, int initial) {
    this.semaphore = semaphore;
    this.free = new Counter(initial);
  }

  /** Takes permits, waiting for a timeout as {@link Timeouts} counts it; says whether it did. */
  public boolean acquire(int count, long nanos) throws InterruptedException {
    Waiter.checkInterrupt();
    if (nanos == 0) {
      return acquireNow(count);
    }
    return tryTake(count, Tuning.DOORWAY_TRIES) || acquireAtGate(count, nanos);
  }

  /** Takes permits if they are free and nobody waits; says whether it did. */
  public boolean acquireNow(int count) {
    if (tryTake(count, Tuning.FAST_TRIES)) {
      return true;
    }
    long seen = free.read();
    if (seen >= 0 && seen < count) {
      return false;
    }
    enter();
    Demand served = serve();
    boolean taken = takeFrozen(count);
    leave(served);
    return taken;
  }

  /** Adds permits, and hands them to as many waiters as they suffice for. */
  public void release(int count) {
    long seen = free.read();
    if (seen < 0 || seen > MOST || free.fetchAndAdd(count) < 0) {
      releaseAtGate(count);
    }
  }

  /** The number of free permits. */
  public long available() {
    long seen = free.read();
    if (seen >= 0) {
      return seen;
    }
    enter();
    Demand served = serve();
    long count = free.frozenCount;
    leave(served);
    return count;
  }

  /** The free permits and who waits, for {@code toString}. */
  public String describe() {
    enter();
    try {
      return free.frozenCount + " free" + Waiter.describe("waiting", line, demand -> demand.waiter);
    } finally {
      leave(null);
    }
  }

  private boolean tryTake(int count, int tries) {
    for (int attempt = 0; attempt < tries; attempt++) {
      long seen = free.read();
      if (seen >= count && free.replace(seen, seen - count)) {
        return true;
      }
      if (seen < 0) {
        return false;
      }
      Thread.onSpinWait();
    }
    return false;
  }

  private boolean acquireAtGate(int count, long nanos) throws InterruptedException {
    Demand demand;
    enter();
    Demand served = serve();
    try {
      if (takeFrozen(count)) {
        return true;
      }
      demand = new Demand(count, Waiter.create(semaphore, "Semaphore.acquire"));
      if (!line.isEmpty()) {
        demand.waiter.standBack();
      }
      line.insert(demand, null);
    } finally {
      leave(served);
    }
    boolean granted = false;
    try {
      granted = demand.waiter.await(nanos) != null;
      return granted;
    } finally {
      if (!granted) {
        enter();
        demand.unlink();
        leave(serve());
      }
    }
  }

  private void releaseAtGate(int count) {
    enter();
    boolean overflows = free.frozenCount > MOST;
    if (!overflows) {
      free.frozenCount += count;
    }
    leave(serve());
    if (overflows) {
      throw new IllegalStateException("a semaphore cannot hold more than 2^62 permits");
    }
  }

  private boolean takeFrozen(int count) {
    if (!line.isEmpty() || free.frozenCount < count) {
      return false;
    }
    free.frozenCount -= count;
    return true;
  }

  /** Restores the second invariant, and returns the first of those whom that served. */
  private @Nullable Demand serve() {
    Demand firstServed = null;
    Demand lastServed = null;
    for (Demand oldest = line.peek(); oldest != null; oldest = line.peek()) {
      if (oldest.count <= free.frozenCount && oldest.waiter.decide(oldest)) {
        free.frozenCount -= oldest.count;
        if (lastServed == null) {
          firstServed = oldest;
        } else {
          lastServed.nextServed = oldest;
        }
        lastServed = oldest;
      } else if (oldest.waiter.isWaiting()) {
        break;
      }
      line.poll();
    }
    return firstServed;
  }

  private void enter() {
    gate.lock();
    if (line.isEmpty()) {
      free.freeze();
    }
  }

  private void leave(@Nullable Demand firstServed) {
    Demand runnerUp = line.peek();
    if (runnerUp == null) {
      free.thaw();
    }
    gate.unlock();
    for (Demand served = firstServed; served != null; served = served.nextServed) {
      served.waiter.wake();
    }
    if (firstServed != null && runnerUp != null) {
      runnerUp.waiter.rouse();
    }
  }
}
