// check --terminates => verified
// check -- printed => race
// run

import static dev.baton.process.Processes.par;

import dev.baton.sync.Atomic;
import dev.baton.sync.Single;

// Sivilotti's thesis, 3.5: a signal-and-continue monitor. As printed, a signal adds to the ready
// queue outside any atomic action, and so races with a process that arrives at that moment.

final Atomic atomic = new Atomic();
final Queue<Single<Boolean>> ready = new LinkedList<>();
boolean busy;

void enter() throws InterruptedException {
  var go = new Single<Boolean>();
  atomic.run(() -> {
    if (busy) ready.add(go);
    else go.set(true);
    busy = true;
  });
  go.get();
}

void leave() {
  atomic.run(() -> {
    if (ready.isEmpty()) busy = false;
    else ready.remove().set(true);
  });
}

void await(Queue<Single<Boolean>> condition) throws InterruptedException {
  var go = new Single<Boolean>();
  condition.add(go);
  leave();
  go.get();
}

void signal(Queue<Single<Boolean>> condition) {
  if (condition.isEmpty()) return;
  if (printed) ready.add(condition.remove());
  else atomic.run(() -> ready.add(condition.remove()));
}

final Queue<Single<Boolean>> okToRead = new LinkedList<>(), okToWrite = new LinkedList<>();
boolean printed;
boolean writing = true;

void awaitWriter(Queue<Single<Boolean>> condition) throws InterruptedException {
  enter();
  while (writing) await(condition);
  leave();
}

void main(String[] args) throws Exception {
  printed = List.of(args).contains("printed");
  par(() -> awaitWriter(okToRead), () -> awaitWriter(okToWrite), () -> {
    enter();
    writing = false;
    signal(okToWrite);
    signal(okToRead);
    leave();
  });
}
