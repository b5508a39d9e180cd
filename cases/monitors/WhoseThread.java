// check -- procedure => assertion
// check -- function => verified
// check -- atomic => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Protected;
import dev.baton.sync.Atomic;

// Even a procedure, which has no barrier, may run on the thread of a process that is leaving.

void main(String[] args) throws Exception {
  Protected object = new Protected();
  Atomic atomic = new Atomic();
  parfor(0, 2, _ -> {
    Thread runner = switch (args[0]) {
      case "procedure" -> object.call(Thread::currentThread);
      case "function" -> object.read(Thread::currentThread);
      default -> atomic.call(Thread::currentThread);
    };
    assert runner == Thread.currentThread();
  });
}
