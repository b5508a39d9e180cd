// check -- twice => assertion
// check -- cancelled => assertion
// check -- factory => exception

/** What a pool's shutdown does besides refusing tasks. */
void main(String[] args) throws Exception {
  switch (args[0]) {
    case "twice" -> interruptsStartingTaskTwice();
    case "cancelled" -> dropsCancelledTasks();
    default -> rejectsTaskWhoseThreadIsBeingMade();
  }
}

void interruptsStartingTaskTwice() {
  ExecutorService pool = Executors.newFixedThreadPool(1);
  pool.execute(() -> { assert !(Thread.interrupted() && Thread.interrupted()); });
  pool.shutdownNow();
}

void dropsCancelledTasks() throws Exception {
  ScheduledExecutorService pool = Executors.newScheduledThreadPool(1);
  Semaphore begun = new Semaphore(0);
  pool.submit(() -> {
    begun.release();
    return new SynchronousQueue<>().take();
  });
  begun.acquire();
  pool.schedule(() -> {}, 1, TimeUnit.DAYS).cancel(false);
  pool.shutdown();
  assert pool.shutdownNow().size() == 1;
}

ExecutorService closing;

void rejectsTaskWhoseThreadIsBeingMade() {
  closing = Executors.newFixedThreadPool(1, task -> {
    closing.shutdown();
    return new Thread(task);
  });
  closing.execute(() -> {});
}
