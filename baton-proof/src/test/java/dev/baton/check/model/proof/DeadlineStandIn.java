package dev.baton.check.model.proof;

import dev.baton.check.bridge.Vm;
import dev.baton.kernel.Timeouts;

/** Stands in for the kernel's clock: whenever it is asked, the time may or may not have run out. */
public final class DeadlineStandIn {
  private final long nanos;

  public DeadlineStandIn(long nanos) {
    this.nanos = nanos;
  }

  public long remaining() {
    if (nanos == Timeouts.FOREVER) {
      return nanos;
    }
    Vm.choicePoint();
    return Vm.choose(2) == 0 ? 0 : nanos;
  }
}
