// check -- 3 => verified
// check -- 2 => race
// check -- 4 => deadlock

import static dev.baton.process.Processes.parfor;

import dev.baton.sync.Barrier;

// A barrier for all three keeps writing and reading apart, round after round.

void main(String[] args) throws Exception {
  Barrier barrier = new Barrier(Integer.parseInt(args[0]));
  boolean[] cells = new boolean[3];
  parfor(0, 3, i -> {
    while (true) {
      cells[i] = !cells[i];
      barrier.await();
      boolean same = cells[(i + 1) % 3] == cells[i];
      assert same || !args[0].equals("3");
      barrier.await();
    }
  });
}
