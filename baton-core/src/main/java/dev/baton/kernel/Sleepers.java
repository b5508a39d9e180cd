package dev.baton.kernel;

/** The threads that are parked in the kernel. */
final class Sleepers {
  private Sleepers() {}

  static void enter(Self self, Waiter waiter) {
    self.parkedIn = waiter;
  }

  static void leave(Self self) {
    self.parkedIn = null;
  }
}
