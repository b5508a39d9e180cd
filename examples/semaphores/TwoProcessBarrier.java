// check --terminates => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

// Sivilotti's thesis, 2.6.1. Each process announces its arrival, then waits for the other's.

final int ROUNDS = 20;
final Semaphore[] arrived = {new Semaphore(0), new Semaphore(0)};
final int[] reached = new int[2];
final int[] passed = new int[2];

void process(int me, int other) throws InterruptedException {
  while (passed[me] < ROUNDS) {
    reached[me]++;
    arrived[me].release();
    arrived[other].acquire();
    passed[me]++;
  }
}

void main() throws Exception {
  Spec.invariant("nobody passes before the other has arrived",
      () -> passed[0] <= reached[1] && passed[1] <= reached[0]);
  par(() -> process(0, 1), () -> process(1, 0));
  IO.println("met " + passed[0] + " times");
}
