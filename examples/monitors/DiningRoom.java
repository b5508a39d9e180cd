// check -- 4 printed => deadlock
// check --terminates -- 4 => verified
// run

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;

// Sivilotti's thesis, 3.6.2. A philosopher takes both forks at once. As printed, the constructor
// stops one place short, and the last philosopher waits for ever. Arguments: seats, "printed".

int seats;

class Room extends Monitor {
  final int[] forks = new int[seats]; // How many of each philosopher's forks are free.
  final Condition[] bothFree = new Condition[seats];
  final boolean[] eating = new boolean[seats];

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

int left(int i) { return (i + seats - 1) % seats; }
int right(int i) { return (i + 1) % seats; }

void main(String[] args) throws Exception {
  seats = args.length > 0 ? Integer.parseInt(args[0]) : 5;
  var room = new Room(List.of(args).contains("printed") ? seats - 1 : seats);
  parfor(0, seats, i -> {
    room.startEating(i);
    IO.println("philosopher " + i + " eats");
    room.stopEating(i);
  });
}
