package dev.baton.monitor;

import dev.baton.kernel.Chain;
import dev.baton.kernel.Labels;
import dev.baton.kernel.Timeouts;
import dev.baton.kernel.Turn;
import dev.baton.kernel.Waiter;
import java.time.Duration;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A queue of processes that wait inside a {@link Monitor} until another signals them.
 *
 * <p><b>Specification</b> (thesis 3.3). A signal is <em>heard</em>, by exactly one waiter, if the
 * queue is not empty, and is otherwise ignored. The waiter with the lowest priority number hears
 * it, and among equals the oldest. A wait ends only by a signal, its timeout or an interrupt, and
 * the process is then inside the monitor again, whichever it was.
 *
 * <p>A waiter that times out or is interrupted stays in the queue until it is back inside. So the
 * queue never changes under the process that is inside, and a signal after {@code !isEmpty()} is
 * always heard. A waiter that hears a signal on its way back counts as signalled, and its interrupt
 * stays pending.
 */
public final class Condition {
  private static final String AWAIT = "Condition.await";

  private final @Nullable String name;
  private final Interior monitor;

  // Guarded by the monitor.
  private final RankedQueue waiters = new RankedQueue();
  private final Chain.Link<Condition> amongAwaited = new Chain.Link<>(this);

  /** Whether there are waiters, for those who ask from outside the monitor. */
  private volatile boolean awaited;

  Condition(@Nullable String name, Interior monitor) {
    this.name = name;
    this.monitor = monitor;
  }

  /**
   * Gives up the monitor, waits for a signal, and goes on inside. Its priority is the last, {@link
   * Long#MAX_VALUE}.
   *
   * @throws IllegalStateException if the caller is not inside the monitor
   * @throws InterruptedException if the caller is interrupted, on entry or before it is signalled
   */
  public void await() throws InterruptedException {
    await(RankedQueue.LAST, Timeouts.FOREVER);
  }

  /**
   * As {@link #await()}, ahead of all waiters with a higher priority number.
   *
   * @param priority its rank, such as a time or a distance: the lowest is signalled first
   * @throws InterruptedException if the caller is interrupted, on entry or before it is signalled
   */
  public void await(long priority) throws InterruptedException {
    await(priority, Timeouts.FOREVER);
  }

  /**
   * As {@link #await()}, for a limited time. Getting back inside may take longer.
   *
   * @param timeout how long to wait; zero or less does not give up the monitor
   * @return whether the caller was signalled
   * @throws InterruptedException if the caller is interrupted, on entry or before it is signalled
   */
  public boolean tryAwait(Duration timeout) throws InterruptedException {
    return await(RankedQueue.LAST, Timeouts.nanos(timeout));
  }

  /**
   * As {@link #await(long)}, for a limited time. Getting back inside may take longer.
   *
   * @param priority its rank: the lowest is signalled first
   * @param timeout how long to wait; zero or less does not give up the monitor
   * @return whether the caller was signalled
   * @throws InterruptedException if the caller is interrupted, on entry or before it is signalled
   */
  public boolean tryAwait(long priority, Duration timeout) throws InterruptedException {
    return await(priority, Timeouts.nanos(timeout));
  }

  private boolean await(long priority, long nanos) throws InterruptedException {
    monitor.checkInside(AWAIT);
    Waiter.checkInterrupt();
    if (nanos == 0) {
      return false;
    }
    Turn turn = monitor.beginWait(this, AWAIT);
    if (waiters.isEmpty()) {
      monitor.awaited.insert(amongAwaited, null);
      awaited = true;
    }
    Chain.Link<RankedQueue.Ranked> place = waiters.add(turn, priority);
    monitor.release();
    monitor.lock.regain(turn, nanos);
    if (!place.isLinked()) {
      return true;
    }
    take(place);
    Waiter.checkInterrupt();
    return false;
  }

  /**
   * Makes the first waiter ready, if there is one. Under {@link Signalling#URGENT_WAIT} and {@link
   * Signalling#WAIT} that waiter goes on at once, and this call returns when the caller is inside
   * again; an interrupt meanwhile stays pending.
   *
   * @throws IllegalStateException if the caller is not inside the monitor
   */
  public void signal() {
    signal("Condition.signal", 1);
  }

  /**
   * As {@link #signal}, for all that are waiting now, in their order. Where waiters go first, all
   * of them go before the caller, and only the first is sure to find what the caller left.
   *
   * @throws IllegalStateException if the caller is not inside the monitor
   */
  public void signalAll() {
    signal("Condition.signalAll", Integer.MAX_VALUE);
  }

  /**
   * A signal that ends an operation. The first waiter is taken from the queue now, and goes on when
   * the caller leaves or waits. Under {@link Signalling#URGENT_WAIT} and {@link Signalling#WAIT} it
   * is the next inside, as after {@link #signal}, but the caller does not wait to get back in only
   * to leave. Under the other disciplines this is {@code signal}.
   *
   * @throws IllegalStateException if the caller is not inside the monitor
   */
  public void signalOnLeave() {
    monitor.checkInside("Condition.signalOnLeave");
    if (!waiters.isEmpty()) {
      monitor.makeReady(take(waiters.first()));
    }
  }

  private void signal(String call, int most) {
    monitor.checkInside(call);
    if (waiters.isEmpty()) {
      return;
    }
    Turn signaller = monitor.beginSignal(call);
    Turn first = take(waiters.first());
    if (signaller == null) {
      monitor.makeReady(first);
    }
    for (int heard = 1; heard < most && !waiters.isEmpty(); heard++) {
      monitor.makeReady(take(waiters.first()));
    }
    if (signaller != null) {
      monitor.stepAside(signaller, first);
    }
  }

  /**
   * Whether nobody waits here. Asked from outside the monitor, the answer may change at once.
   *
   * @return whether a signal would be ignored
   */
  public boolean isEmpty() {
    return monitor.lock.isHeldByCurrentThread() ? waiters.isEmpty() : !awaited;
  }

  /**
   * The priority of the waiter that would hear a signal.
   *
   * @return the lowest priority number, or nothing if nobody waits
   * @throws IllegalStateException if the caller is not inside the monitor
   */
  public OptionalLong firstPriority() {
    monitor.checkInside("Condition.firstPriority");
    return waiters.isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(waiters.first().element().priority());
  }

  private Turn take(Chain.Link<RankedQueue.Ranked> place) {
    waiters.remove(place);
    if (waiters.isEmpty()) {
      amongAwaited.unlink();
      awaited = false;
    }
    return place.element().turn();
  }

  String describe() {
    return Labels.of("Condition", name, this) + "[" + waiters.describe() + "]";
  }

  /** Says who waits. Never waits itself, so the answer may be out of date. */
  @Override
  public String toString() {
    return describe() + " of " + monitor.title();
  }
}
