// check -- thread => assertion
// check -- lock => assertion

/** One worker of the common pool may run both of two tasks. */
void main(String[] args) {
  Lock lock = new ReentrantLock();
  Supplier<Object> task = args[0].equals("lock") ? lock::tryLock : () -> Thread.currentThread();
  Object first = CompletableFuture.supplyAsync(task).join();
  assert !first.equals(CompletableFuture.supplyAsync(task).join());
}
