// check -- 2 1 => verified
// check -- 1 2 => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.spec.Spec;

// Ben-Ari, exercise 7.6. A writer first claims the room, then waits at its gate for the readers
// to leave. Readers that come meanwhile gather at theirs, and all go before the next claim.
// Arguments: readers, writers.

int readers;
boolean writing;

final Protected room = new Protected();
final Entry readGate = room.entry("readGate", () -> !writing);
final Entry writeGate = room.entry("writeGate", () -> readers == 0);
final Entry startRead = room.entry("startRead", () -> true);
final Entry startWrite = room.entry("startWrite", () -> !writing && readGate.count() == 0);

int writers; // A ghost: how many are past their gate.

void read() throws InterruptedException {
  startRead.run(() -> {
    if (writing) readGate.requeueRun(() -> readers++);
    else readers++;
  });
  Spec.granted();
  room.run(() -> readers--);
}

void write() throws InterruptedException {
  startWrite.run(() -> {
    writing = true;
    writeGate.requeueRun(() -> writers++);
  });
  Spec.granted();
  room.run(() -> {
    writers--;
    writing = false;
  });
}

void main(String[] args) throws Exception {
  int r = args.length > 0 ? Integer.parseInt(args[0]) : 2;
  int w = args.length > 1 ? Integer.parseInt(args[1]) : 2;
  Spec.invariant("a writer is alone", () -> writers == 0 || writers == 1 && readers == 0);
  parfor(0, r + w, i -> {
    while (true) {
      Spec.request();
      if (i < r) read();
      else write();
    }
  });
}
