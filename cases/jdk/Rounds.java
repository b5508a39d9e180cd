// check -- barrier 2 => verified
// check -- barrier 1 => race
// check -- phaser 2 => verified
// check -- phaser 1 => race

/** Endless rounds of writing one's own cell and reading the other's need two meetings each. */
void main(String[] args) {
  CyclicBarrier barrier = new CyclicBarrier(2);
  Phaser phaser = new Phaser(2);
  Runnable meet = () -> {
    try {
      if (args[0].equals("barrier")) barrier.await();
      else phaser.arriveAndAwaitAdvance();
    } catch (InterruptedException | BrokenBarrierException e) {
      throw new IllegalStateException(e);
    }
  };
  boolean[] cells = new boolean[2];
  for (int i : List.of(0, 1)) {
    new Thread(() -> {
      while (true) {
        cells[i] = !cells[i];
        meet.run();
        assert cells[0] == cells[1];
        if (args[1].equals("2")) meet.run();
      }
    }).start();
  }
}
