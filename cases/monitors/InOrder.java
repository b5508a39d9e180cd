// check --waiting fifo -- atomic => verified
// check --waiting fifo -- monitor => verified
// check --waiting fifo -- writers => verified
// check -- readers => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Monitor;
import dev.baton.spec.Spec;
import dev.baton.sync.Atomic;
import dev.baton.sync.ReadersWritersLock;

// The locks serve in order, and two readers that overlap do not starve a writer.

final Atomic atomic = new Atomic();
final Monitor monitor = new Monitor();
final ReadersWritersLock lock = new ReadersWritersLock();
boolean bit;

boolean write() {
  Spec.critical();
  return bit = !bit;
}

boolean read() {
  Spec.granted();
  return bit;
}

void main(String[] args) throws Exception {
  parfor(0, 3, i -> {
    while (true) {
      Spec.request();
      if (args[0].equals("atomic")) atomic.run(this::write);
      else if (args[0].equals("monitor")) monitor.run(this::write);
      else if (args[0].equals("readers") && i > 0) lock.read(this::read);
      else lock.write(this::write);
    }
  });
}
