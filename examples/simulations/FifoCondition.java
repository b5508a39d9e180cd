// check --waiting fifo -- one-gate => overtaking
// check --waiting fifo => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;

// Ben-Ari, exercise 7.10. In the monitor of 7.12 all wait at one gate, and a signal admits any of
// them. With a gate for each waiter, and a queue of gates, it admits the oldest.

class Gate {
  final AtomicBoolean open = new AtomicBoolean();

  void pass() { while (!open.compareAndSet(true, false)) {} }
  void admitOne() { open.set(true); }
}

final Gate door = new Gate(), common = new Gate();
final Queue<Gate> notZero = new LinkedList<>();
int permits = 1;

void await(Queue<Gate> condition, Gate gate) {
  Spec.request();
  condition.add(gate);
  door.admitOne();
  gate.pass();
  Spec.granted();
}

void signal(Queue<Gate> condition) {
  if (condition.isEmpty()) return;
  condition.remove().admitOne();
  door.pass();
}

void main(String[] args) throws Exception {
  boolean oneGate = List.of(args).contains("one-gate");
  door.admitOne();
  parfor(0, 3, _ -> {
    door.pass();
    if (permits == 0) await(notZero, oneGate ? common : new Gate());
    permits--;
    door.admitOne();
    Spec.critical("section");
    door.pass();
    permits++;
    signal(notZero);
    door.admitOne();
  });
}
