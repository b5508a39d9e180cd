// check => verified
// check -- notify => deadlock
// run

import static dev.baton.process.Processes.parfor;

// Ben-Ari, listing 7.3. Producers and consumers share one wait set, so each must wake them all:
// "notify" can wake one of its own kind, and then everybody waits.

class Buffer {
  final int[] slots = new int[1];
  int oldest, newest, count;

  synchronized void append(int item) throws InterruptedException {
    while (count == slots.length) wait();
    slots[newest] = item;
    newest = (newest + 1) % slots.length;
    count++;
    wake();
  }

  synchronized int take() throws InterruptedException {
    while (count == 0) wait();
    int item = slots[oldest];
    oldest = (oldest + 1) % slots.length;
    count--;
    wake();
    return item;
  }

  void wake() {
    if (wakeOne) notify();
    else notifyAll();
  }
}

boolean wakeOne;

void main(String[] args) throws Exception {
  wakeOne = List.of(args).contains("notify");
  var buffer = new Buffer();
  int[] sums = new int[2];
  parfor(0, 4, i -> {
    for (int item = 1; item <= 2; item++) {
      if (i < 2) sums[i] += buffer.take();
      else buffer.append(item);
    }
  });
  IO.println("sum = " + (sums[0] + sums[1]));
  assert sums[0] + sums[1] == 6;
}
