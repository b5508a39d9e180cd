// check --waiting fifo => verified

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

// Ben-Ari, exercise 7.1: a monitor with immediate resumption (E < S < W), from semaphores. A
// signaller hands the monitor over and waits on `urgent`. Each waiter has a semaphore of its own,
// which keeps a condition's queue in order. The client is algorithm 7.2.

final Semaphore door = new Semaphore("door", 1), urgent = new Semaphore("urgent", 0);
int signallers;

void enter() throws InterruptedException {
  door.acquire();
  assert signallers == 0 : "a newcomer went before a signaller";
}

void leave() {
  (signallers > 0 ? urgent : door).release();
}

void await(Queue<Semaphore> condition) throws InterruptedException {
  var mine = new Semaphore(0);
  condition.add(mine);
  leave();
  mine.acquire();
}

void signal(Queue<Semaphore> condition) throws InterruptedException {
  if (condition.isEmpty()) return;
  signallers++;
  condition.remove().release();
  urgent.acquire();
  signallers--;
}

final Queue<Semaphore> notZero = new LinkedList<>();
int permits = 1;

void main() throws Exception {
  parfor(0, 3, _ -> {
    while (true) {
      Spec.request();
      enter();
      if (permits == 0) await(notZero);
      permits--;
      leave();
      Spec.critical();
      enter();
      permits++;
      signal(notZero);
      leave();
    }
  });
}
