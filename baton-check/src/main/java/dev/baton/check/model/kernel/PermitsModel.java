package dev.baton.check.model.kernel;

import dev.baton.check.bridge.Vm;
import dev.baton.check.model.thread.Interrupts;
import dev.baton.check.vm.Feature;
import dev.baton.kernel.Timeouts;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link dev.baton.kernel.Permits}: the thesis's semaphore, a value and a queue.
 *
 * <p>The real code serves waiters one compare-and-set at a time, and one that could give up may do
 * so in between. So each such waiter after the first takes a step of its own here. Any operation
 * that comes meanwhile first finishes the serving, as the real one would wait for it at the gate.
 */
public final class PermitsModel {
  private static final class Demand extends Place {
    final int count;

    Demand(int count) {
      this.count = count;
    }
  }

  private final Object semaphore;
  private final Fifo<Demand> line = new Fifo<>();
  private long free;

  public PermitsModel(Object semaphore, int initial) {
    this.semaphore = semaphore;
    this.free = initial;
  }

  public boolean acquire(int count, long nanos) throws InterruptedException {
    WaiterModel.checkInterrupt();
    if (nanos == 0) {
      return acquireNow(count);
    }
    if (nanos != Timeouts.FOREVER || SelfModel.isInAction()) {
      Vm.notice(Feature.LOCK_STATE);
    }
    begin();
    if (take(count)) {
      return true;
    }
    Demand demand = new Demand(count);
    demand.waiter = WaiterModel.create(semaphore, "Semaphore.acquire");
    line.add(demand);
    try {
      if (demand.waiter.await(nanos) != null) {
        return true;
      }
    } catch (InterruptedException interrupt) {
      withdraw(demand);
      throw interrupt;
    }
    withdraw(demand);
    return false;
  }

  public boolean acquireNow(int count) {
    look();
    return take(count);
  }

  public void release(int count) {
    // If acquires can only wait, a release does nothing to other threads but let them go on.
    if (Vm.has(Feature.LOCK_STATE) || Interrupts.occur()) {
      begin();
    } else {
      Vm.release(this);
    }
    free += count;
    serveOne();
    serveTheRest();
  }

  public long available() {
    look();
    return free;
  }

  public String describe() {
    look();
    return free + " free" + Place.describe("waiting", Place.waiting(line));
  }

  private void look() {
    Vm.notice(Feature.LOCK_STATE);
    begin();
  }

  private void begin() {
    Vm.action(this);
    while (nextToServe() != null) {
      serveOne();
    }
  }

  private boolean take(int count) {
    if (!line.isEmpty() || free < count) {
      return false;
    }
    free -= count;
    return true;
  }

  private void withdraw(Demand demand) {
    line.remove(demand);
    serveTheRest();
  }

  private void serveTheRest() {
    for (Demand next = nextToServe(); next != null; next = nextToServe()) {
      if (!next.waiter.awaitsOnlyItsPartner()) {
        Vm.action(this);
      }
      serveOne();
    }
  }

  private void serveOne() {
    Demand next = nextToServe();
    if (next != null) {
      line.poll();
      free -= next.count;
      next.waiter.decideNow(this);
    }
  }

  private @Nullable Demand nextToServe() {
    Demand oldest = Place.firstWaiting(line);
    return oldest != null && oldest.count <= free ? oldest : null;
  }
}
