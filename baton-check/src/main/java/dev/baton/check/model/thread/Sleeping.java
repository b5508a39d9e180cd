package dev.baton.check.model.thread;

import dev.baton.check.bridge.Vm;
import dev.baton.check.vm.Feature;

/** Sleeping orders nothing, so it is a step only if something can tell that it has happened. */
final class Sleeping {
  private Sleeping() {}

  /** A negative time is no sleep at all. */
  static void sleep(long nanos) throws InterruptedException {
    if (nanos < 0) {
      return;
    }
    Context.beginJvmWait(Thread.State.TIMED_WAITING);
    if (Interrupts.occur() || Vm.has(Feature.CLOCK) || Vm.has(Feature.THREAD_STATE)) {
      Vm.action(null);
      Context.endJvmWait();
      if (Interrupts.take()) {
        throw new InterruptedException("sleep interrupted");
      }
    } else {
      Vm.idle();
    }
    Clock.pass(nanos);
  }
}
