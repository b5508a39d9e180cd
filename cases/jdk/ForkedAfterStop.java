// check -- forked => assertion
// check -- executed => verified

/** After shutdownNow a worker still runs the tasks that it forks, but no plain Runnable. */
void main(String[] args) {
  CountDownLatch started = new CountDownLatch(1);
  Semaphore stopped = new Semaphore(0);
  Runnable late = () -> {
    assert false : "runs in a stopped pool";
  };
  try (var pool = new ForkJoinPool(1)) {
    pool.execute(() -> {
      started.countDown();
      stopped.acquireUninterruptibly();
      if (args[0].equals("forked")) ForkJoinTask.adapt(late).fork();
    });
    while (started.getCount() > 0) {}
    if (args[0].equals("executed")) pool.execute(late);
    pool.shutdownNow();
    stopped.release();
  }
}
