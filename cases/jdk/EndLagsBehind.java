// check -- watched => assertion
// check -- rejected => assertion
// check -- forkjoin => assertion
// check -- idle => assertion
// check -- alone => verified

/** An executor that is shut down and has no task left need not be terminated yet. */
void main(String[] args) throws Exception {
  ExecutorService pool = args[0].equals("forkjoin") || args[0].equals("idle")
      ? new ForkJoinPool(1)
      : Executors.newVirtualThreadPerTaskExecutor();
  switch (args[0]) {
    case "watched", "forkjoin" -> {
      new Thread(pool::shutdown).start();
      assert !pool.isShutdown() || pool.isTerminated();
    }
    case "rejected" -> {
      FutureTask<?> caller = new FutureTask<>(() -> pool.execute(() -> {}), null);
      new Thread(caller).start();
      pool.shutdown();
      boolean ended = pool.isTerminated();
      try {
        caller.get();
      } catch (ExecutionException rejected) {
        assert ended;
      }
    }
    default -> {
      if (pool instanceof ForkJoinPool forkJoin) {
        forkJoin.execute(() -> {});
        forkJoin.awaitQuiescence(Long.MAX_VALUE, TimeUnit.NANOSECONDS);
      }
      pool.shutdown();
      assert pool.isTerminated();
    }
  }
}
