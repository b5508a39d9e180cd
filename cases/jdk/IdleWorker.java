// check -- keep => assertion
// check -- remove => verified

/** A quiet fork-join pool still has its workers, and they still have their thread-local values. */
void main(String[] args) throws Exception {
  ThreadLocal<String> user = new ThreadLocal<>();
  try (var pool = new ForkJoinPool(1)) {
    pool.execute(() -> {
      user.set("Ada");
      if (args[0].equals("remove")) user.remove();
    });
    while (!pool.awaitQuiescence(1, TimeUnit.SECONDS)) {}
    pool.submit(() -> {
      assert user.get() == null;
    }).get();
  }
}
