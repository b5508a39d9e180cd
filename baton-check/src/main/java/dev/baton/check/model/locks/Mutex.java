package dev.baton.check.model.locks;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Context;
import dev.baton.check.vm.Feature;
import org.jspecify.annotations.Nullable;

/** A reentrant lock. A request is a number of holds. */
@SuppressWarnings("ReferenceEquality")
class Mutex extends Turnstile {
  @Nullable Thread owner;
  int holds;

  /** Whether the lock is being taken or given up, and names no owner meanwhile. */
  private boolean changingHands;

  Mutex(Object face, boolean fair) {
    super(face, fair);
  }

  final boolean isHeld() {
    return isRunning(owner);
  }

  static boolean isRunning(@Nullable Thread holder) {
    if (holder != null) {
      Context.noticeIdentityIfEnded(holder);
    }
    return holder == Thread.currentThread();
  }

  final void requireHeld() {
    if (!isHeld()) {
      throw new IllegalMonitorStateException();
    }
  }

  @Override
  boolean reenters(int request) {
    return request > 0 && isHeld();
  }

  @Override
  boolean isOpen(int request) {
    return owner == null || isHeld();
  }

  @Override
  void take(int request) {
    Vm.note("locks", face);
    owner = Thread.currentThread();
    holds += request;
    if (holds == request && Vm.has(Feature.LOCK_OWNERS)) {
      changingHands = true;
      Vm.action(face);
      changingHands = false;
    }
  }

  @Override
  final Feature looking() {
    return Feature.LOCK_STATE;
  }

  @Override
  @Nullable Thread holder() {
    return owner;
  }

  @Override
  final void beforeWait() {
    if (isUnobserved()) {
      Vm.acquire(face);
    } else {
      Vm.blockingAction(face);
    }
  }

  final void unlock() {
    requireHeld();
    if (holds > 1) {
      holds--;
    } else {
      beforeLettingGo();
      Vm.note("unlocks", face);
      letGo();
    }
  }

  /** The switch point before the last hold is given up. */
  final void beforeLettingGo() {
    if (Vm.has(Feature.LOCK_OWNERS)) {
      Vm.action(face);
      changingHands = true;
    }
    beforeRelease();
  }

  /** Gives up all that a condition's waiter must, and returns the request that takes it again. */
  int letGoOfAll() {
    return letGo();
  }

  final int letGo() {
    int request = holds;
    owner = null;
    holds = 0;
    changingHands = false;
    return request;
  }

  final @Nullable Thread lookAtOwner() {
    look();
    if (owner != null && !isHeld()) {
      Vm.notice(Feature.LOCK_OWNERS);
    }
    return changingHands ? null : owner;
  }

  final String describeOwner() {
    Thread seen = lookAtOwner();
    return seen == null ? "[Unlocked]" : "[Locked by thread " + seen.getName() + "]";
  }
}
