package dev.baton.check.model.proof;

import dev.baton.kernel.Self;
import dev.baton.kernel.Waiter;

/** Stands in for the registry that dumps read, and tells the ghost who goes to sleep. */
public final class SleepersStandIn {
  private SleepersStandIn() {}

  public static void enter(Self self, Waiter waiter) {
    Ghost.sleeps();
  }

  public static void leave(Self self) {}
}
