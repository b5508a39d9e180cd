// check -- URGENT_WAIT => verified
// check -- CONTINUE => assertion

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.spec.Spec;

// Ben-Ari, algorithm 7.2 and section 7.5. One test before the wait is enough only if the process
// that is signalled goes next. Argument: the signalling discipline.

class Sem extends Monitor {
  final Condition notZero = newCondition("notZero");
  int s = 1;

  Sem(Signalling signalling) { super(signalling); }

  void p() throws InterruptedException {
    enter();
    if (s == 0) notZero.await();
    s--;
    leave();
  }

  void v() throws InterruptedException {
    enter();
    s++;
    notZero.signal();
    leave();
  }
}

void main(String[] args) throws Exception {
  var sem = new Sem(args.length > 0 ? Signalling.valueOf(args[0]) : Signalling.URGENT_WAIT);
  parfor(0, 3, _ -> {
    while (true) {
      Spec.mayHalt();
      Spec.request();
      sem.p();
      Spec.critical();
      sem.v();
    }
  });
}
