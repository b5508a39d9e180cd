package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.kernel.Timeouts;

/** Stands in for {@link dev.baton.kernel.Deadline}: any timeout may have run out. */
public final class DeadlineModel {
  private long nanos;

  public DeadlineModel(long nanos) {
    this.nanos = nanos;
  }

  public long remaining() {
    if (nanos != Timeouts.FOREVER && nanos != 0) {
      Vm.action(null);
      if (Vm.choose(2) == 1) {
        Vm.note("times out", null);
        Clock.pass(nanos);
        nanos = 0;
      }
    }
    return nanos;
  }
}
