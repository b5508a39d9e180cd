package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.model.thread.Wait;
import dev.baton.check.vm.Feature;
import org.jspecify.annotations.Nullable;

/**
 * How a thread waits at a lock, a semaphore or a latch, for a request that a subclass gives
 * meaning.
 *
 * <p>Where order can matter, a thread that cannot pass joins a line in one step, and passes from
 * its head in another. Elsewhere there is no line and one step: any waiter may be next, since it
 * could have come at just that moment.
 */
@SuppressWarnings("ReferenceEquality")
abstract class Turnstile {
  /** The object that the program knows. */
  final Object face;

  final boolean fair;
  final Line line = new Line();

  Turnstile(Object face, boolean fair) {
    this.face = face;
    this.fair = fair;
  }

  /** Whether the running thread's request could be granted, but for the line. */
  abstract boolean isOpen(int request);

  abstract void take(int request);

  /** What a program uses when it learns of this kind of object's state without waiting. */
  abstract Feature looking();

  /** The thread that others wait for, if there is one. */
  @Nullable Thread holder() {
    return null;
  }

  boolean keepsLine() {
    return fair || Vm.has(Feature.LOCK_QUEUES) || Vm.has(Feature.THREAD_STATE);
  }

  /** Whether the program can see the line change, and so tell apart the parts of a wait. */
  private boolean isWatched() {
    return Vm.has(Feature.LOCK_QUEUES)
        || Vm.has(Feature.THREAD_STATE)
        || (fair && Vm.has(looking()));
  }

  /** Whether a newcomer may go ahead of the line. */
  boolean mayBarge(int request) {
    return !fair;
  }

  /** Whether nobody can tell the state but by waiting. */
  final boolean isUnobserved() {
    return !keepsLine() && !Vm.has(looking());
  }

  /** The switch point before a wait. */
  void beforeWait() {
    Vm.blockingAction(face);
  }

  /** The switch point before a change that can only let others pass. */
  final void beforeRelease() {
    if (isUnobserved()) {
      Vm.release(face);
    } else {
      Vm.action(face);
    }
  }

  /** The switch point before reading the state. */
  final void look() {
    if (fair) {
      Vm.notice(looking());
    }
    noticeLooking();
    Vm.action(face);
  }

  /**
   * Even a private object counts: its last user may have let go of it in the very step whose parts
   * this look could have come between. With a line, every change is a step already.
   */
  private void noticeLooking() {
    if (!keepsLine()) {
      Vm.notice(looking());
    }
  }

  /** The line, after a switch point. */
  final Line lookAtLine() {
    Vm.notice(Feature.LOCK_QUEUES);
    Vm.action(face);
    return line;
  }

  /** Passes if it can at once, whoever waits. */
  final boolean barge(int request) {
    look();
    boolean open = isOpen(request);
    if (open) {
      take(request);
    }
    return open;
  }

  final void pass(int request) {
    try {
      attempt(request, false, Wait.FOREVER);
    } catch (InterruptedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Returns false if the time runs out. */
  final boolean passInterruptibly(int request, long nanos) throws InterruptedException {
    Wait.checkInterrupt();
    return attempt(request, true, nanos);
  }

  /** Whether a request is granted without any step, as a holder's own is. */
  boolean reenters(int request) {
    return false;
  }

  private boolean attempt(int request, boolean interruptible, long nanos)
      throws InterruptedException {
    if (nanos != Wait.FOREVER) {
      noticeLooking();
    }
    if (reenters(request) || (Vm.isPrivate(face) && isOpen(request))) {
      take(request);
      return true;
    }
    if (!keepsLine()) {
      beforeWait();
      Context.endWait();
      boolean open = isOpen(request);
      if (interruptible && Wait.isInterrupted(open)) {
        Vm.release(null); // Ends a step that began as an acquisition and was none.
        throw new InterruptedException();
      }
      return finish(request, open, nanos);
    }
    Vm.action(face);
    if (isOpen(request) && (line.first == null || mayBarge(request))) {
      take(request);
      return true;
    } else if (nanos <= 0) {
      return false;
    }
    stepIfWatched(); // The lock may come free before the thread has joined the line.
    Line.Place place = new Line.Place(request);
    line.add(place);
    Context.beginWait(Context.waiting(nanos != Wait.FOREVER));
    Vm.blockingAction(face);
    // A waiter whose time has run out stays in line for a while, and may meanwhile come to be next.
    boolean passes = wakeIfNext(place, nanos) && (nanos == Wait.FOREVER || Vm.choose(2) == 0);
    // An interrupt that comes in that while is too late, and stays pending.
    boolean tooLate =
        nanos != Wait.FOREVER && !passes && Interrupts.isPending() && Vm.choose(2) == 1;
    if (interruptible && !tooLate && Wait.isInterrupted(passes)) {
      line.remove(place);
      throw new InterruptedException();
    }
    return leaveLine(place, passes, nanos);
  }

  /** Goes on with a wait for ever, whose blocking action is under way, at a place in line. */
  final void passFrom(Line.Place place) {
    leaveLine(place, wakeIfNext(place, Wait.FOREVER), Wait.FOREVER);
  }

  /**
   * Begins and ends in a waiter's blocking action, unless it is next. A thread that is woken is
   * seen to run before it passes, and parks again if a newcomer has been quicker.
   */
  private boolean wakeIfNext(Line.Place place, long nanos) {
    Context.endWait();
    while (isNext(place) && Vm.has(Feature.THREAD_STATE)) {
      Vm.action(face);
      if (isNext(place)) {
        break;
      }
      Context.beginWait(Context.waiting(nanos != Wait.FOREVER));
      Vm.blockingAction(face);
      Context.endWait();
    }
    return isNext(place);
  }

  private boolean isNext(Line.Place place) {
    return line.first == place && isOpen(place.request);
  }

  /** A waiter that has passed is still in line for a moment. */
  private boolean leaveLine(Line.Place place, boolean passes, long nanos) {
    if (finish(place.request, passes, nanos)) {
      stepIfWatched();
    }
    line.remove(place);
    return passes;
  }

  private void stepIfWatched() {
    if (isWatched()) {
      Vm.action(face);
    }
  }

  private boolean finish(int request, boolean passes, long nanos) {
    if (passes) {
      take(request);
    } else {
      Wait.timeOut(nanos, face, isOpen(request) ? null : holder());
    }
    return passes;
  }
}
