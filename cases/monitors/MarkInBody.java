// check => verified
// check --waiting fifo => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Region;
import dev.baton.spec.Spec;

// A mark in a body is its caller's, whichever thread runs the body.

void main() throws Exception {
  Region<boolean[]> busy = new Region<>(new boolean[1]);
  parfor(0, 3, _ -> {
    while (true) {
      Spec.request();
      busy.when(b -> !b[0]).run(b -> {
        b[0] = true;
        Spec.critical();
      });
      busy.run(b -> b[0] = false);
    }
  });
}
