// check --terminates => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;

// Ben-Ari, exercise 7.11. A process waits with the time of its next event as its priority. When
// all wait, the clock wakes the earliest, so simulated time never runs backwards.

final Monitor monitor = new Monitor();
final Condition agenda = monitor.newCondition("agenda"), allWait = monitor.newCondition("allWait");
int now;
int running = 3;

void pause() {
  if (--running == 0) allWait.signal();
}

void sleepUntil(int time) throws InterruptedException {
  pause();
  agenda.await(time);
  assert now <= time;
  now = time;
}

void clock() throws InterruptedException {
  while (true) {
    while (running > 0) allWait.await();
    if (agenda.isEmpty()) return;
    running++;
    agenda.signal();
  }
}

void bus(String line, int period) throws InterruptedException {
  for (int trip = 1; trip <= 3; trip++) {
    int departure = trip * period;
    monitor.run(() -> sleepUntil(departure));
    IO.println("at " + now + " the " + line + " bus leaves");
  }
  monitor.run(this::pause);
}

void main() throws Exception {
  par(
      () -> monitor.run(this::clock),
      () -> bus("red", 4),
      () -> bus("green", 6),
      () -> bus("blue", 7));
  assert now == 21;
}
