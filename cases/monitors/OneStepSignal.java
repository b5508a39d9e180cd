// check -- URGENT_WAIT signal => verified
// check -- URGENT_WAIT last => verified
// check -- WAIT signal => verified
// check -- WAITERS_FIRST signal => assertion
// check -- CONTINUE last => assertion

import static dev.baton.process.Processes.par;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.spec.Spec;

// Where the waiter goes first, no state lies between a signal and its resumption.

boolean waiting;
boolean ready;

void main(String[] args) throws Exception {
  Monitor monitor = new Monitor(Signalling.valueOf(args[0]));
  Condition isReady = monitor.newCondition();
  Spec.invariant("nobody waits without cause", () -> !(waiting && ready));
  par(
      () -> monitor.run(() -> {
        waiting = !ready;
        if (waiting) isReady.await();
        waiting = false;
      }),
      () -> monitor.run(() -> {
        ready = true;
        if (args[1].equals("last")) isReady.signalOnLeave();
        else isReady.signal();
      }));
}
