// check --terminates -- 2 => verified
// check -- 1 printed-bound => verified
// check -- 2 printed-bound => assertion
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

// Sivilotti's thesis, 2.6.4. Two semaphores count the slots, and two guard the ends of the ring.
// The listing notes a bound on the counts, which holds for one producer and one consumer only.
// Arguments: how many of each, and "printed-bound" to assert it.

final int SIZE = 3;
final int[] slots = new int[SIZE];
final Semaphore empty = new Semaphore("empty", SIZE), full = new Semaphore("full", 0);
final Semaphore depositing = new Semaphore(1), fetching = new Semaphore(1);
int front;
int rear;
int sum;

void deposit(int item) throws InterruptedException {
  empty.acquire();
  depositing.acquire();
  slots[rear] = item;
  rear = (rear + 1) % SIZE;
  depositing.release();
  full.release();
}

void fetch() throws InterruptedException {
  full.acquire();
  fetching.acquire();
  sum += slots[front];
  front = (front + 1) % SIZE;
  fetching.release();
  empty.release();
}

void main(String[] args) throws Exception {
  int pairs = args.length > 0 ? Integer.parseInt(args[0]) : 2;
  if (List.of(args).contains("printed-bound")) {
    Spec.invariant("empty + full >= size - 2",
        () -> empty.available() + full.available() >= SIZE - 2);
  }
  parfor(0, 2 * pairs, i -> {
    for (int item = 1; item <= 2; item++) {
      if (i < pairs) deposit(item);
      else fetch();
    }
  });
  IO.println("sum = " + sum);
  assert sum == 3 * pairs;
}
