// check -- fixed atomic => verified
// check -- cached atomic => verified
// check -- virtual atomic => verified
// check -- stealing atomic => verified
// check -- single plain => verified
// check -- fixed plain => race
// check -- cached plain => race
// check -- virtual plain => race
// check -- stealing plain => race

/** Closing an executor waits for its tasks, which only a single thread runs one at a time. */
int plain;

void main(String[] args) {
  AtomicInteger atomic = new AtomicInteger();
  try (ExecutorService pool = switch (args[0]) {
    case "fixed" -> Executors.newFixedThreadPool(3);
    case "cached" -> Executors.newCachedThreadPool();
    case "virtual" -> Executors.newVirtualThreadPerTaskExecutor();
    case "stealing" -> Executors.newWorkStealingPool(2);
    default -> Executors.newSingleThreadExecutor();
  }) {
    for (int i = 0; i < 4; i++) {
      pool.submit(() -> args[1].equals("plain") ? plain++ : atomic.incrementAndGet());
    }
  }
  assert plain + atomic.get() == 4;
}
