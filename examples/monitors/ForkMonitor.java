// check -- 4 => starvation
// check -- 4 printed => assertion
// check -- 4 exercise-5 => assertion

import static dev.baton.process.Processes.parfor;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.spec.Spec;

// Ben-Ari, algorithm 7.5, with the invariants of section 7.8. It cannot deadlock, but two
// philosophers can starve the one between them. Arguments: seats; "printed" to take the forks
// only after a wait, as our copy is indented; "exercise-5" to assert that exercise's equivalence.

final Monitor monitor = new Monitor(Signalling.URGENT_WAIT);
int seats;
int[] fork; // How many of each philosopher's forks are free.
boolean[] eating;
Condition[] okToEat;

void takeForks(int i, boolean printed) throws InterruptedException {
  boolean waits = fork[i] != 2;
  if (waits) okToEat[i].await();
  if (waits || !printed) {
    fork[right(i)]--;
    fork[left(i)]--;
  }
  assert !eating[left(i)] && !eating[right(i)];
  eating[i] = true;
}

void releaseForks(int i) {
  eating[i] = false;
  fork[right(i)]++;
  fork[left(i)]++;
  if (fork[right(i)] == 2) okToEat[right(i)].signal();
  if (fork[left(i)] == 2) okToEat[left(i)].signal();
}

int left(int i) { return (i + seats - 1) % seats; }
int right(int i) { return (i + 1) % seats; }
IntStream table() { return IntStream.range(0, seats); }

void main(String[] args) throws Exception {
  seats = args.length > 0 ? Integer.parseInt(args[0]) : 5;
  fork = table().map(_ -> 2).toArray();
  eating = new boolean[seats];
  okToEat = table().mapToObj(i -> monitor.newCondition("okToEat " + i)).toArray(Condition[]::new);
  boolean printed = List.of(args).contains("printed");

  Spec.invariant("an eater has two forks", () -> table().allMatch(i -> !eating[i] || fork[i] == 2));
  Spec.invariant("7.1", () -> table().allMatch(i -> okToEat[i].isEmpty() || fork[i] < 2));
  Spec.invariant("7.2", () -> table().map(i -> fork[i] + (eating[i] ? 2 : 0)).sum() == 2 * seats);
  if (List.of(args).contains("exercise-5")) {
    Spec.invariant("exercise 5", () -> table().allMatch(i -> eating[i] == (fork[i] == 2)));
  }
  parfor(0, seats, i -> {
    while (true) {
      Spec.request();
      monitor.run(() -> takeForks(i, printed));
      Spec.granted();
      monitor.run(() -> releaseForks(i));
    }
  });
}
