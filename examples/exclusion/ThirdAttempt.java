// check => livelock

import static dev.baton.process.Processes.par;

import dev.baton.spec.Spec;

// Crane's lecture, slides 69 and 70. Raising the flag first gives exclusion, by the invariant
// below, but both can raise it and then wait for ever. They spin, so Baton calls it livelock.

final AtomicBoolean[] wants = {new AtomicBoolean(), new AtomicBoolean()};
final boolean[] inProtocol = new boolean[2];

void process(int me, int other) {
  while (true) {
    Spec.mayHalt();
    Spec.request();
    wants[me].set(true);
    inProtocol[me] = true;
    while (wants[other].get()) {}
    Spec.critical();
    wants[me].set(false);
    inProtocol[me] = false;
  }
}

void main() throws Exception {
  Spec.invariant("a flag is up from the first test to the exit",
      () -> wants[0].get() == inProtocol[0] && wants[1].get() == inProtocol[1]);
  par(() -> process(0, 1), () -> process(1, 0));
}
