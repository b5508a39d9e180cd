// check --terminates => verified
// run

import static dev.baton.process.Processes.par;

import dev.baton.monitor.Monitor;

// Ben-Ari, algorithm 7.1. Inside a monitor, a load and a store cannot be torn apart.

final Monitor monitor = new Monitor();
int n;

void increment() throws InterruptedException {
  monitor.run(() -> {
    int temp = n;
    n = temp + 1;
  });
}

void main() throws Exception {
  par(this::increment, this::increment);
  IO.println("n = " + n);
  assert n == 2;
}
