// check -- action => verified
// check -- stage => assertion

/** A fork-join worker clears its interrupt flag before a Runnable, but not before a stage. */
void main(String[] args) {
  Runnable next = () -> {
    assert !Thread.currentThread().isInterrupted();
  };
  try (var pool = new ForkJoinPool(1)) {
    pool.execute(() -> Thread.currentThread().interrupt());
    if (args[0].equals("action")) pool.execute(next);
    else CompletableFuture.runAsync(next, pool);
  }
}
