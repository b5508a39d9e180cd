// check --waiting fifo => verified
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Monitor;
import dev.baton.spec.Spec;

// Sivilotti's thesis, 3.6.1. The simplest monitor: one process at a time, in the order of arrival.

class Section extends Monitor {
  void access(int i) throws InterruptedException {
    Spec.request();
    enter();
    Spec.critical();
    IO.println("process " + i + " is inside");
    leave();
  }
}

void main() throws Exception {
  var section = new Section();
  parfor(0, 3, i -> {
    do section.access(i); while (Spec.choose(2) == 0);
  });
}
