package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Clock;
import dev.baton.check.model.thread.Context;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.kernel.Timeouts;
import org.jspecify.annotations.Nullable;

/** Stands in for {@link dev.baton.kernel.Slot}. Readers need no line, as all get the one value. */
public final class SlotModel {
  private final Object single;
  private @Nullable Object value;

  public SlotModel(Object single) {
    this.single = single;
  }

  public boolean set(Object written) {
    Vm.action(this);
    if (value != null) {
      return false;
    }
    value = written;
    return true;
  }

  public @Nullable Object getNow() {
    Vm.action(this);
    return value;
  }

  public @Nullable Object get(long nanos) throws InterruptedException {
    WaiterModel.checkInterrupt();
    if (nanos == 0) {
      return getNow();
    }
    if (SelfModel.isInAction() && getNow() == null) {
      SelfModel.current().checkMayWait("Single.get");
    }
    boolean timed = nanos != Timeouts.FOREVER;
    if (value == null) {
      Context.beginWait(Context.waiting(timed));
    }
    Vm.blockingAction(this);
    Context.endWait();
    // A reader may notice an interrupt that came after the write, before the writer has woken it.
    if (Interrupts.isPending() && (value == null || Vm.choose(2) == 1)) {
      Interrupts.throwIfPending();
    }
    if (value != null) {
      return value;
    }
    Vm.waitFor(timed, single, null);
    Vm.note("times out", null);
    Clock.pass(nanos);
    WaiterModel.checkInterrupt();
    return null;
  }

  public String describe() {
    if (getNow() == null) {
      throw Vm.unsupported("it asks a Single that is not set who waits for it");
    }
    return "set";
  }
}
