// check -- 2 => verified
// check -- 3 => assertion

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Monitor;

// A monitor's own invariant is an assertion.

int guests;

void main(String[] args) throws Exception {
  Monitor room = new Monitor("room");
  room.invariant("at most two", () -> guests <= 2);
  parfor(0, Integer.parseInt(args[0]), _ -> {
    room.run(() -> guests++);
    room.run(() -> guests--);
  });
}
