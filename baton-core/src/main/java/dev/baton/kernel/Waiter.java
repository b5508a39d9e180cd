package dev.baton.kernel;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One wait of one thread: a single-assignment slot that one compare-and-set decides.
 *
 * <pre>
 *   waiting --decide(x)-------------------&gt; x
 *   waiting --claim--&gt; claimed --finish(x)-&gt; x
 *   waiting --timeout or interrupt--------&gt; given up
 * </pre>
 *
 * <p>Invariants: the slot leaves "waiting" once. Only the waiting thread gives up, and then no
 * {@code decide} or {@code claim} succeeds. Whatever precedes a {@code decide} or {@code finish}
 * happens before the return of {@code await}. A waiter that gave up is still in its construct's
 * queue, and its own thread removes it.
 */
public final class Waiter {
  private static final VarHandle OUTCOME =
      Handles.field(MethodHandles.lookup(), "outcome", Object.class);
  private static final Object CLAIMED = new Object();
  private static final Object GAVE_UP = new Object();

  /** A timeout this short has run out by the time that its caller has joined a line. */
  private static final long INSTANT_NANOS = 10;

  private final Self self;
  private final Object blocker;
  private final String call;
  private volatile @Nullable Object outcome;

  // Set before the last look at the slot and read after the slot is written, so no wake-up is lost.
  // Whoever clears it unparks the thread afterwards.
  private volatile boolean parks;

  // Published by the write to Self.parkedIn.
  private boolean timed;

  private Waiter(Self self, Object blocker, String call) {
    this.self = self;
    this.blocker = blocker;
    this.call = call;
  }

  /**
   * A wait of the calling thread. Make it before changing anything, since this may throw.
   *
   * @param blocker the public construct, whose {@code toString} must not wait
   * @param call such as "Semaphore.acquire"
   * @throws IllegalStateException if the thread is inside an action
   */
  public static Waiter create(Object blocker, String call) {
    Self self = Self.current();
    self.checkMayWait(call);
    return new Waiter(self, blocker, call);
  }

  /** As {@link #create}, for a wait that is allowed inside an action. */
  public static Waiter createUnchecked(Object blocker, String call) {
    return new Waiter(Self.current(), blocker, call);
  }

  /** Throws if the calling thread has an interrupt pending, which it clears. */
  public static void checkInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  /** The waiting thread. */
  public Thread thread() {
    return self.thread;
  }

  /** Whether the wait is undecided. Once false, it stays false. */
  boolean isWaiting() {
    return outcome == null;
  }

  /** Ends the wait unless it is decided. On success, call {@link #wake}, best outside any gate. */
  public boolean decide(Object result) {
    return OUTCOME.compareAndSet(this, (Object) null, result);
  }

  /** Lets the thread notice a successful {@link #decide}. */
  public void wake() {
    if (parks) {
      LockSupport.unpark(self.thread);
    }
  }

  /** For the waiting thread: others are ahead of it in line, so it need not spin. */
  void standBack() {
    self.pacing.skipNextSpin();
  }

  /**
   * Tells a thread that it is next in line, which decides nothing. A virtual thread gets back on a
   * carrier while the one before it works, and spins for a moment before it parks again. A platform
   * thread sleeps on, since it would take the processor of the one that it waits for.
   */
  void rouse() {
    if (parks && self.thread.isVirtual()) {
      parks = false;
      LockSupport.unpark(self.thread);
    }
  }

  /**
   * Decides the wait without ending it: the thread now waits for {@link #finish}, come what may.
   */
  public boolean claim() {
    return decide(CLAIMED);
  }

  /** Ends a wait that was claimed, or that cannot be given up, and wakes the thread. */
  public void finish(Object result) {
    outcome = result;
    wake();
  }

  /**
   * Waits for the result. If a result or a claim beats an interrupt, the interrupt stays pending.
   *
   * @param nanos a timeout, as {@link Timeouts} counts it
   * @return the result, or null if the time ran out
   */
  public @Nullable Object await(long nanos) throws InterruptedException {
    if (nanos > INSTANT_NANOS) {
      Object result = linger(nanos);
      if (result != null) {
        return result;
      }
      parkWhileUndecided(nanos);
    }
    if (outcome == null && decide(GAVE_UP)) {
      checkInterrupt();
      return null;
    }
    return parkUntilFinished();
  }

  /** Waits for the result and never gives up. An interrupt stays pending. */
  public Object awaitUninterruptibly() {
    Object result = linger(Timeouts.FOREVER);
    return result != null ? result : parkUntilFinished();
  }

  @SuppressWarnings("ReferenceEquality")
  @Nullable Object result() {
    Object seen = outcome;
    return seen == CLAIMED ? null : seen;
  }

  private @Nullable Object linger(long nanos) {
    return self.pacing.spinFor(this) || self.pacing.yieldFor(this, nanos) ? result() : null;
  }

  private void parkWhileUndecided(long nanos) {
    Deadline deadline = new Deadline(nanos);
    announce(nanos);
    long left = nanos;
    while (outcome == null && left > 0 && !self.thread.isInterrupted()) {
      pause(left);
      left = deadline.remaining();
    }
    Sleepers.leave(self);
  }

  private Object parkUntilFinished() {
    Object result = result();
    if (result != null) {
      return result;
    }
    announce(Timeouts.FOREVER);
    boolean interrupted = false;
    for (result = result(); result == null; result = result()) {
      pause(Timeouts.FOREVER);
      interrupted |= Thread.interrupted();
    }
    Sleepers.leave(self);
    if (interrupted) {
      self.thread.interrupt();
    }
    return result;
  }

  /** Parks, or spins if the thread was roused. The caller looks at the slot before and after. */
  private void pause(long nanos) {
    if (!parks) {
      if (!Pacing.spin(this, Tuning.WAITER_SPINS)) {
        parks = true;
      }
    } else if (nanos == Timeouts.FOREVER) {
      LockSupport.park(blocker);
    } else {
      LockSupport.parkNanos(blocker, nanos);
    }
  }

  /** Tells wakers and dumps that the thread is about to park. */
  void announce(long nanos) {
    timed = nanos != Timeouts.FOREVER;
    parks = true;
    Sleepers.enter(self, this);
  }

  /** Whether the thread has stopped spinning, so that it will take a while to notice a result. */
  boolean isAsleep() {
    return parks;
  }

  /** What the thread waits for. */
  public Object blocker() {
    return blocker;
  }

  /** What the thread called. */
  public String call() {
    return call;
  }

  /** Whether the wait that was announced can run out. */
  public boolean isTimed() {
    return timed;
  }

  /** Such as ", waiting: a, b", for those in a line whose waits are undecided. */
  static <P> String describe(String heading, Chain<P> line, Function<P, Waiter> waiterOf) {
    Chain<Thread> waiting = new Chain<>();
    for (Chain.Link<P> place = line.first(); place != null; place = place.next()) {
      Waiter waiter = waiterOf.apply(place.element());
      if (waiter.isWaiting()) {
        waiting.add(waiter.thread());
      }
    }
    return waiting.describe(heading, Labels::of);
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isParkedForGood() {
    return self.parkedIn == this && !timed && result() == null;
  }
}
