// check -- early => deadlock
// check -- late => verified

/** A worker in a future's join runs all the stages that it has queued, needed or not. */
void main(String[] args) {
  Semaphore loaded = new Semaphore(0);
  Runnable consumer = loaded::acquireUninterruptibly;
  try (var pool = new ForkJoinPool(1)) {
    pool.execute(() -> {
      var loading = CompletableFuture.runAsync(() -> {}, pool);
      if (args[0].equals("early")) CompletableFuture.runAsync(consumer, pool);
      loading.join();
      if (args[0].equals("late")) CompletableFuture.runAsync(consumer, pool);
      loaded.release();
    });
  }
}
