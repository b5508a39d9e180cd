// check -- across => assertion
// check -- before => verified

/** A worker that joins one task may run a part of another that was stolen from it. */
final ThreadLocal<String> user = new ThreadLocal<>();

void main(String[] args) {
  Semaphore begun = new Semaphore(0);
  Runnable child = () -> {
    assert user.get() == null;
  };
  ForkJoinTask<?> sibling = ForkJoinTask.adapt(() -> {
    begun.release();
    ForkJoinTask.adapt(child).fork();
  });
  ForkJoinTask<?> elsewhere = ForkJoinTask.adapt(() -> {});
  try (var pool = new ForkJoinPool(2)) {
    pool.execute(() -> {
      sibling.fork();
      begun.acquireUninterruptibly();
      user.set("Ada");
      if (args[0].equals("before")) user.remove();
      elsewhere.join();
      user.remove();
    });
    elsewhere.invoke();
  }
}
