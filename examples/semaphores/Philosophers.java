// check -- 1 => verified
// check -- 1 symmetric => deadlock
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.sync.Semaphore;

// Sivilotti's thesis, 2.6.2. The last philosopher takes the forks in the other order, which breaks
// the circle of waiting. Arguments: meals, and "symmetric" to have all take the left fork first.

final int SEATS = 5;
final Semaphore[] forks = new Semaphore[SEATS];
final int[] uses = new int[SEATS];

void philosopher(int first, int second, int meals) throws InterruptedException {
  for (int meal = 0; meal < meals; meal++) {
    forks[first].acquire();
    forks[second].acquire();
    uses[first]++;
    uses[second]++;
    forks[first].release();
    forks[second].release();
  }
}

void main(String[] args) throws Exception {
  int meals = args.length > 0 ? Integer.parseInt(args[0]) : 20;
  boolean symmetric = List.of(args).contains("symmetric");
  for (int i = 0; i < SEATS; i++) forks[i] = new Semaphore("fork " + i, 1);
  parfor(0, SEATS, i -> {
    if (i < SEATS - 1 || symmetric) philosopher(i, (i + 1) % SEATS, meals);
    else philosopher(0, i, meals);
  });
  IO.println("uses of each fork: " + Arrays.toString(uses));
}
