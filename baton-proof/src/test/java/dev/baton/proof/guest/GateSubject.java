package dev.baton.proof.guest;

import dev.baton.kernel.Gate;
import dev.baton.proof.script.Op;

/** The kernel's gate around a plain counter, which races unless the gate excludes. */
final class GateSubject implements Subject {
  private final Gate gate = new Gate();
  private int count;

  @Override
  public String perform(Op op) {
    gate.lock();
    int before = count++;
    gate.unlock();
    return String.valueOf(before);
  }
}
