package dev.baton.proof.guest;

import dev.baton.kernel.Gate;
import dev.baton.spec.Spec;

/** Processes that pass the kernel's gate for ever: they exclude one another, and none starves. */
public final class BusyGate {
  private BusyGate() {}

  /** Takes the classes to initialise, and the number of processes. */
  public static void main(String[] arguments) throws Exception {
    Driver.prepare(arguments[0]);
    Gate gate = new Gate();
    for (int i = Integer.parseInt(arguments[1]); i > 0; i--) {
      new Thread(() -> pass(gate), "process").start();
    }
  }

  private static void pass(Gate gate) {
    while (true) {
      Spec.mayHalt();
      Spec.request();
      gate.lock();
      Spec.critical();
      gate.unlock();
    }
  }
}
