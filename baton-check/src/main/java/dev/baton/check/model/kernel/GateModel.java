package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.kernel.Gate;
import dev.baton.kernel.Misuse;

/**
 * Stands in for {@link Gate}. It serves in the order of arrival. The real gate lets a thread be
 * passed a bounded number of times, which looks the same as that thread arriving later.
 */
@SuppressWarnings("ReferenceEquality")
public final class GateModel {
  /** The holder, and then those who wait. */
  private final Fifo<Object> threads = new Fifo<>();

  public GateModel() {}

  /** Under the checker the two classes are one. */
  static GateModel of(Gate gate) {
    return (GateModel) (Object) gate;
  }

  public void lock() {
    if (!Vm.isPrivate(this)) {
      Vm.acquire(this);
    }
    arrive();
    awaitTurn();
  }

  public void unlock() {
    Vm.release(this);
    threads.poll();
  }

  /** Arrives at distinct gates in one step, which cannot deadlock, and waits for each. */
  static void lockAll(Fifo<GateModel> gates) {
    int count = gates.size();
    if (count == 1) {
      gates.get(0).lock();
    } else if (count > 1) {
      Vm.blockingAction(gates.peek());
      for (int i = 0; i < count; i++) {
        gates.get(i).arrive();
      }
      for (int i = 0; i < count; i++) {
        gates.get(i).awaitTurn();
      }
    }
  }

  private void arrive() {
    if (threads.peek() == Vm.thread()) {
      throw Misuse.reentry();
    }
    threads.add(Vm.thread());
  }

  private void awaitTurn() {
    if (threads.peek() != Vm.thread()) {
      Vm.acquire(this);
      Vm.waitFor(threads.peek() == Vm.thread(), this, threads.peek());
    }
  }
}
