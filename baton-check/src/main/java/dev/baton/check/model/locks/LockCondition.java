package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.forkjoin.Blocking;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import java.util.Date;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;

/** A condition of a reentrant lock. Signals go to waiters in their order, as the JDK's do. */
@SuppressWarnings({"JavaUtilDate", "ReferenceEquality", "WaitNotInLoop"})
public final class LockCondition implements Condition {
  private enum Ending {
    SIGNALLED,
    SPURIOUS,
    TIMED_OUT,
    INTERRUPTED
  }

  private final Mutex mutex;
  private final Line waiters = new Line();

  LockCondition(Mutex mutex) {
    this.mutex = mutex;
  }

  /** The waiters of a lock's own condition, for its holder. */
  static Line waitersOf(Condition condition, Mutex mutex) {
    if (!(Objects.requireNonNull(condition) instanceof LockCondition own)) {
      throw new IllegalArgumentException("not owner");
    } else if (own.mutex != mutex) {
      throw new IllegalArgumentException("Not owner");
    }
    mutex.requireHeld();
    own.beforeReadingWaiters();
    return own.waiters;
  }

  @Override
  public void await() throws InterruptedException {
    awaitInterruptibly(Wait.FOREVER, true);
  }

  @Override
  public void awaitUninterruptibly() {
    await(false, Wait.FOREVER, true);
  }

  @Override
  public boolean await(long time, TimeUnit unit) throws InterruptedException {
    return awaitInterruptibly(unit.toNanos(time), true);
  }

  /** A signal may come in time and the lock too late, so it may be that no time is left. */
  @Override
  public long awaitNanos(long nanos) throws InterruptedException {
    long left = timeLeftAfter(nanos, true);
    if (left > 0 && nanos != Wait.FOREVER) {
      Vm.choicePoint();
      if (Vm.choose(2) == 1) {
        Clock.passInStep(left);
        return 0;
      }
    }
    return left;
  }

  @Override
  public boolean awaitUntil(Date deadline) throws InterruptedException {
    return await(deadline.getTime() - Clock.millis(), TimeUnit.MILLISECONDS);
  }

  /** Waits, and returns how much of the time is left. */
  public long timeLeftAfter(long nanos, boolean spurious) throws InterruptedException {
    boolean measures = Vm.has(Feature.CLOCK) && nanos != Wait.FOREVER;
    long start = measures ? Clock.nanos() : 0;
    boolean inTime = awaitInterruptibly(nanos, spurious);
    return measures ? Math.max(nanos, 0) - (Clock.nanos() - start) : inTime ? nanos : 0;
  }

  private boolean awaitInterruptibly(long nanos, boolean spurious) throws InterruptedException {
    Wait.checkInterrupt();
    Ending ending = await(true, nanos, spurious);
    if (ending == Ending.INTERRUPTED) {
      throw new InterruptedException();
    }
    return ending != Ending.TIMED_OUT;
  }

  private Ending await(boolean interruptible, long nanos, boolean spurious) {
    mutex.requireHeld();
    int blocking = nanos == Wait.FOREVER ? Blocking.begin() : Blocking.UNMANAGED;
    mutex.beforeLettingGo();
    Vm.note("waits on", this);
    Line.Place place = new Line.Place(mutex.letGoOfAll());
    place.mayLeave = nanos != Wait.FOREVER || (interruptible && Interrupts.occur());
    waiters.add(place);
    Context.beginWait(Context.waiting(nanos != Wait.FOREVER));

    mutex.beforeWait();
    Ending ending = Ending.SIGNALLED;
    // A signalled waiter's time may run out too, and then it waits for the lock without a limit.
    boolean waitsAgain = nanos != Wait.FOREVER && Vm.has(Feature.THREAD_STATE);
    if (waiters.contains(place.thread)) {
      ending = leave(interruptible, nanos, spurious);
      waiters.remove(place);
      queueForLock(place);
      waitsAgain = ending != Ending.SPURIOUS || mutex.keepsLine();
    }
    if (waitsAgain) {
      Context.endWait();
      Context.beginWait(Thread.State.WAITING);
      mutex.beforeWait(); // Leaving was a step of its own, for which the lock need not be free.
    }
    if (mutex.keepsLine()) {
      mutex.passFrom(place);
    } else {
      Context.endWait();
      Vm.waitFor(mutex.isOpen(place.request), mutex.face, mutex.holder());
      mutex.take(place.request);
    }
    Blocking.end(blocking);
    return ending;
  }

  private Ending leave(boolean interruptible, long nanos, boolean spurious) {
    boolean timed = nanos != Wait.FOREVER;
    // The time may have run out just before the interrupt.
    if (interruptible && Wait.isInterrupted(timed)) {
      return Ending.INTERRUPTED;
    }
    boolean mayWake = spurious && (mutex.keepsLine() || mutex.isOpen(1));
    if (mayWake && (timed ? nanos > 0 && Vm.failsSpuriously() : Vm.spurious())) {
      Vm.note("wakes spuriously", null);
      return Ending.SPURIOUS;
    }
    Wait.timeOut(nanos, this, null);
    return Ending.TIMED_OUT;
  }

  private void queueForLock(Line.Place place) {
    place.mayLeave = false;
    if (mutex.keepsLine()) {
      mutex.line.add(place);
    }
  }

  @Override
  public void signal() {
    signal(false);
  }

  @Override
  public void signalAll() {
    signal(true);
  }

  private void signal(boolean all) {
    mutex.requireHeld();
    beforeReadingWaiters();
    Vm.note(all ? "signals all on" : "signals", this);
    for (Line.Place place = waiters.first; place != null; place = all ? waiters.first : null) {
      waiters.remove(place);
      queueForLock(place);
    }
  }

  /** The lock keeps the waiters as they are, unless one of them can leave by itself. */
  private void beforeReadingWaiters() {
    for (Line.Place place = waiters.first; place != null; place = place.next) {
      if (place.mayLeave || mutex.keepsLine()) {
        Vm.action(mutex.face);
        return;
      }
    }
  }
}
