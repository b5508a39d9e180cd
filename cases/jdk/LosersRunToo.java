// check -- virtual => verified
// check -- cached => assertion

/** A thread-per-task executor's invokeAny runs every task. A pool's may cancel one unbegun. */
void main(String[] args) throws Exception {
  AtomicInteger begun = new AtomicInteger();
  try (var executor = args[0].equals("virtual")
      ? Executors.newVirtualThreadPerTaskExecutor()
      : Executors.newCachedThreadPool()) {
    executor.invokeAny(List.<Callable<Integer>>of(begun::incrementAndGet, begun::incrementAndGet));
  }
  assert begun.get() == 2;
}
