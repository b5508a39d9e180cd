// check --terminates => verified
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;

// Sivilotti's thesis, 3.6.4. With a condition for each side, one signal is enough.

class Buffer extends Monitor {
  final int[] slots = new int[2];
  final Condition notEmpty = newCondition("notEmpty"), notFull = newCondition("notFull");
  int nextIn, nextOut, count;

  void deposit(int item) throws InterruptedException {
    enter();
    while (count == slots.length) notFull.await();
    slots[nextIn] = item;
    nextIn = (nextIn + 1) % slots.length;
    count++;
    notEmpty.signal();
    leave();
  }

  int remove() throws InterruptedException {
    enter();
    while (count == 0) notEmpty.await();
    int item = slots[nextOut];
    nextOut = (nextOut + 1) % slots.length;
    count--;
    notFull.signal();
    leave();
    return item;
  }
}

void main() throws Exception {
  var buffer = new Buffer();
  int[] sums = new int[2];
  parfor(0, 4, i -> {
    for (int item = 1; item <= 2; item++) {
      if (i < 2) sums[i] += buffer.remove();
      else buffer.deposit(item);
    }
  });
  IO.println("sum = " + (sums[0] + sums[1]));
  assert sums[0] + sums[1] == 6;
}
