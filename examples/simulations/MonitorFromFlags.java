// check -- printed => assertion
// check --terminates => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;

// Ben-Ari, 7.12: the monitor that he simulates in Promela. Its footnote admits that a newcomer can
// get in before a signaller that has stepped aside. The mended form leaves the monitor to the
// signallers first. The client is algorithm 7.2.

/** A flag that lets one process through. Any of those that wait may be the one. */
class Gate {
  final AtomicBoolean open = new AtomicBoolean();
  int waiting;

  void pass() { while (!open.compareAndSet(true, false)) {} }
  void admitOne() { open.set(true); }
}

final Gate door = new Gate(), urgent = new Gate();
boolean printed;

void enter() {
  door.pass();
  assert urgent.waiting == 0 : "a newcomer went before a signaller";
}

void leave() {
  (printed || urgent.waiting == 0 ? door : urgent).admitOne();
}

void await(Gate condition) {
  condition.waiting++;
  leave();
  condition.pass();
  condition.waiting--;
}

void signal(Gate condition) {
  if (condition.waiting == 0) return;
  urgent.waiting++;
  condition.admitOne();
  (printed ? door : urgent).pass();
  urgent.waiting--;
}

final Gate notZero = new Gate();
int permits = 1;

void main(String[] args) throws Exception {
  printed = List.of(args).contains("printed");
  door.admitOne();
  parfor(0, 3, _ -> {
    enter();
    if (permits == 0) await(notZero);
    permits--;
    leave();
    Spec.critical();
    enter();
    permits++;
    signal(notZero);
    leave();
  });
}
