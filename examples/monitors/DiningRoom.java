// check -- printed => deadlock
// check --terminates => verified
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;

// Sivilotti's thesis, 3.6.2. A philosopher takes both forks at once. As printed, the constructor
// lays only four of the five places, and the fifth philosopher waits for ever.

final int SEATS = 5;

class Room extends Monitor {
  final int[] forks = new int[SEATS]; // How many of each philosopher's forks are free.
  final Condition[] bothFree = new Condition[SEATS];
  final boolean[] eating = new boolean[SEATS];

  Room(int laid) {
    Arrays.fill(forks, 0, laid, 2);
    Arrays.setAll(bothFree, i -> newCondition("forks of " + i));
  }

  void startEating(int i) throws InterruptedException {
    enter();
    while (forks[i] != 2) bothFree[i].await();
    forks[left(i)]--;
    forks[right(i)]--;
    assert !eating[left(i)] && !eating[right(i)];
    eating[i] = true;
    leave();
  }

  void stopEating(int i) throws InterruptedException {
    enter();
    eating[i] = false;
    if (++forks[left(i)] == 2) bothFree[left(i)].signal();
    if (++forks[right(i)] == 2) bothFree[right(i)].signal();
    leave();
  }
}

int left(int i) { return (i + SEATS - 1) % SEATS; }
int right(int i) { return (i + 1) % SEATS; }

void main(String[] args) throws Exception {
  var room = new Room(List.of(args).contains("printed") ? SEATS - 1 : SEATS);
  parfor(0, SEATS, i -> {
    room.startEating(i);
    IO.println("philosopher " + i + " eats");
    room.stopEating(i);
  });
}
