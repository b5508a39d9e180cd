// check => livelock

import static dev.baton.process.Processes.par;

import dev.baton.spec.Spec;

// Crane's lecture, slides 72 and 73. Each gives way for a moment, and both can do so in step.

final AtomicBoolean[] wants = {new AtomicBoolean(), new AtomicBoolean()};

void process(int me, int other) {
  while (true) {
    Spec.mayHalt();
    Spec.request();
    wants[me].set(true);
    while (wants[other].get()) {
      wants[me].set(false);
      wants[me].set(true);
    }
    Spec.critical();
    wants[me].set(false);
  }
}

void main() throws Exception {
  par(() -> process(0, 1), () -> process(1, 0));
}
