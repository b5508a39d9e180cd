// check -- fixed => assertion
// check -- common => assertion
// check -- virtual => verified

/** A pool's thread keeps one task's thread-local value for the next. */
ThreadLocal<String> user = new ThreadLocal<>();

void main(String[] args) {
  try (ExecutorService pool = switch (args[0]) {
    case "fixed" -> Executors.newFixedThreadPool(2);
    case "common" -> ForkJoinPool.commonPool();
    default -> Executors.newVirtualThreadPerTaskExecutor();
  }) {
    CountDownLatch done = new CountDownLatch(3);
    for (int i = 0; i < 3; i++) {
      pool.execute(() -> {
        assert user.get() == null;
        user.set("someone");
        done.countDown();
      });
    }
    while (done.getCount() > 0) Thread.yield();
  }
}
