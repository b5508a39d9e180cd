// check => verified
// check --waiting linear => overtaking
// check --fairness none => livelock

import static dev.baton.process.Processes.par;

import dev.baton.spec.Spec;

// Crane's lecture, slides 74 and 75. The turn says who may insist. Nobody starves under a fair
// scheduler, though a process that has given way can be passed any number of times.

final AtomicBoolean[] wants = {new AtomicBoolean(), new AtomicBoolean()};
volatile int turn;

void process(int me, int other) {
  while (true) {
    Spec.mayHalt();
    Spec.request();
    wants[me].set(true);
    while (wants[other].get()) {
      if (turn == other) {
        wants[me].set(false);
        while (turn != me) {}
        wants[me].set(true);
      }
    }
    Spec.critical();
    wants[me].set(false);
    turn = other;
  }
}

void main() throws Exception {
  par(() -> process(0, 1), () -> process(1, 0));
}
