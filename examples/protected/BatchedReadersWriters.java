// check -- 2 1 => verified
// check -- 1 2 => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.spec.Spec;

// Ben-Ari, exercise 7.7. A waiting writer shuts new readers out. A writer that ends counts the
// readers that wait, and just so many may pass the next writer.
// Arguments: readers, writers.

int readers;
int writers;
int waitingToRead;

final Protected room = new Protected();
final Entry startWrite =
    room.entry("startWrite", () -> writers == 0 && readers == 0 && waitingToRead == 0);
final Entry startRead =
    room.entry("startRead", () -> writers == 0 && (waitingToRead > 0 || startWrite.count() == 0));

void read() throws InterruptedException {
  startRead.run(() -> {
    readers++;
    if (waitingToRead > 0) waitingToRead--;
  });
  Spec.granted();
  room.run(() -> readers--);
}

void write() throws InterruptedException {
  startWrite.run(() -> writers++);
  Spec.granted();
  room.run(() -> {
    writers--;
    waitingToRead = startRead.count();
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
