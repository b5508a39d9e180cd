// check -- never-halts => verified
// check => livelock

import static dev.baton.process.Processes.par;

import dev.baton.spec.Spec;

// Crane's lecture, slide 67. Taking turns works only as long as both processes keep coming back.

volatile int turn;

void process(int me, int other, boolean mayHalt) {
  while (true) {
    if (mayHalt) Spec.mayHalt();
    Spec.request();
    while (turn != me) {}
    Spec.critical();
    turn = other;
  }
}

void main(String[] args) throws Exception {
  boolean mayHalt = !List.of(args).contains("never-halts");
  par(() -> process(0, 1, mayHalt), () -> process(1, 0, mayHalt));
}
