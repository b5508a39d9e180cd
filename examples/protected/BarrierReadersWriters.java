// check -- 1 => verified
// check -- 2 => starvation

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.spec.Spec;

// Ben-Ari, algorithm 7.6. Barriers take the place of conditions and signals. Readers that overlap
// keep the writer's barrier shut for ever. Argument: readers.

int readers;
boolean writing;

final Protected room = new Protected();
final Entry startRead = room.entry("startRead", () -> !writing);
final Entry startWrite = room.entry("startWrite", () -> !writing && readers == 0);

void read() throws InterruptedException {
  startRead.run(() -> readers++);
  Spec.granted();
  room.run(() -> readers--);
}

void write() throws InterruptedException {
  startWrite.run(() -> writing = true);
  Spec.granted();
  room.run(() -> writing = false);
}

void main(String[] args) throws Exception {
  Spec.invariant("a writer is alone", () -> !writing || readers == 0);
  parfor(0, 1 + (args.length > 0 ? Integer.parseInt(args[0]) : 2), i -> {
    while (true) {
      Spec.request();
      if (i == 0) write();
      else read();
    }
  });
}
