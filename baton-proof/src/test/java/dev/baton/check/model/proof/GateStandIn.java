package dev.baton.check.model.proof;

import dev.baton.check.bridge.Vm;

/** An ideal lock in the place of the kernel's gate, which has scenarios of its own. */
public final class GateStandIn {
  private static long made;

  public final long rank = made++;

  private Object holder;

  public void lock() {
    Vm.acquire(this);
    Vm.waitFor(holder == null, this, holder);
    holder = Vm.thread();
  }

  public void unlock() {
    Vm.release(this);
    if (holder != Vm.thread()) {
      Vm.fail("a thread frees a gate that it does not hold");
    }
    holder = null;
  }
}
