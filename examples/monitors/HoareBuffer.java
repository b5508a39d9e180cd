// check --terminates -- URGENT_WAIT => verified
// check -- CONTINUE => assertion
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;

// Ben-Ari, algorithm 7.3 and section 7.5. With immediate resumption, what was true at the signal
// is true after the wait. Argument: the signalling discipline.

class Buffer extends Monitor {
  final int SIZE = 2;
  final Queue<Integer> items = new LinkedList<>();
  final Condition notEmpty = newCondition("notEmpty"), notFull = newCondition("notFull");

  Buffer(Signalling signalling) { super(signalling); }

  void append(int item) throws InterruptedException {
    run(() -> {
      if (items.size() == SIZE) notFull.await();
      assert items.size() < SIZE;
      items.add(item);
      notEmpty.signal();
    });
  }

  int take() throws InterruptedException {
    return call(() -> {
      if (items.isEmpty()) notEmpty.await();
      assert !items.isEmpty();
      int item = items.remove();
      notFull.signal();
      return item;
    });
  }
}

void main(String[] args) throws Exception {
  var buffer = new Buffer(args.length > 0 ? Signalling.valueOf(args[0]) : Signalling.URGENT_WAIT);
  parfor(0, 4, i -> {
    for (int item = 1; item <= 2; item++) {
      if (i < 2) buffer.append(item);
      else IO.println("took " + buffer.take());
    }
  });
}
