// check -- fixed => deadlock
// check -- stealing => verified

/** A stage that joins another uses up a fixed pool's thread; a fork-join pool makes up for it. */
void main(String[] args) {
  try (ExecutorService pool = args[0].equals("fixed") ? Executors.newFixedThreadPool(1) : new ForkJoinPool(1)) {
    Supplier<Integer> inner = () -> CompletableFuture.supplyAsync(() -> 1, pool).join();
    assert CompletableFuture.supplyAsync(inner, pool).join() == 1;
  }
}
