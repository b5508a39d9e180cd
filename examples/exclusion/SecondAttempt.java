// check => assertion

import static dev.baton.process.Processes.par;

import dev.baton.spec.Spec;

// Crane's lecture, slide 68. Each looks, then raises its flag: both can look before either raises.

final AtomicBoolean[] wants = {new AtomicBoolean(), new AtomicBoolean()};

void process(int me, int other) {
  while (true) {
    Spec.mayHalt();
    Spec.request();
    while (wants[other].get()) {}
    wants[me].set(true);
    Spec.critical();
    wants[me].set(false);
  }
}

void main() throws Exception {
  par(() -> process(0, 1), () -> process(1, 0));
}
