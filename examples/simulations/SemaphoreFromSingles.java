// check --waiting fifo => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;
import dev.baton.sync.Atomic;
import dev.baton.sync.Single;

// Sivilotti's thesis, 2.5. A process that must wait leaves an empty Single in a queue, and V fills
// the oldest. The place in line counts from the atomic action that takes it.

final Atomic atomic = new Atomic();
final Queue<Single<Boolean>> suspended = new LinkedList<>();
int value = 1;

void p() throws InterruptedException {
  var go = new Single<Boolean>();
  atomic.run(() -> {
    Spec.request();
    if (value > 0) {
      value--;
      go.set(true);
    } else {
      suspended.add(go);
    }
  });
  go.get();
}

void v() {
  atomic.run(() -> {
    if (suspended.isEmpty()) value++;
    else suspended.remove().set(true);
  });
}

void main() throws Exception {
  Spec.invariant("nobody waits beside a permit", () -> suspended.isEmpty() || value == 0);
  parfor(0, 3, _ -> {
    while (true) {
      p();
      Spec.critical();
      v();
    }
  });
}
