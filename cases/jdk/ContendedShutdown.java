// check => assertion

/** A task can be accepted just after a shutdown has reported that the pool has ended. */
void main() throws Exception {
  ScheduledExecutorService pool = Executors.newScheduledThreadPool(1);
  FutureTask<Boolean> ended = new FutureTask<>(() -> {
    pool.shutdown();
    return pool.isTerminated();
  });
  new Thread(ended).start();
  try {
    Future<?> task = pool.schedule(() -> {}, 1, TimeUnit.NANOSECONDS);
    boolean pending = !task.isDone();
    assert !(pending && ended.get() && !task.isDone());
  } catch (RejectedExecutionException refused) {}
}
