// check => starvation
// check --fairness strong => starvation

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;

// Ben-Ari, listing 7.4. A writer is alone, but a process that is woken has no claim on the lock,
// and can find its condition false again every time.

class Room {
  int readers;
  boolean writing;

  synchronized void startRead() throws InterruptedException {
    while (writing) wait();
    readers++;
    notifyAll();
  }

  synchronized void endRead() {
    if (--readers == 0) notifyAll();
  }

  synchronized void startWrite() throws InterruptedException {
    while (writing || readers != 0) wait();
    writing = true;
  }

  synchronized void endWrite() {
    writing = false;
    notifyAll();
  }
}

void main() throws Exception {
  var room = new Room();
  Spec.invariant("a writer is alone", () -> !room.writing || room.readers == 0);
  parfor(0, 3, i -> {
    while (true) {
      Spec.request();
      if (i < 2) room.startRead();
      else room.startWrite();
      Spec.granted();
      if (i < 2) room.endRead();
      else room.endWrite();
    }
  });
}
