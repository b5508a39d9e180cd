// check => verified

/** Tuning a scheduled pool brings in the JDK's own, whose periodic task is finite too. */
void main() throws Exception {
  var pool = (ScheduledThreadPoolExecutor) Executors.newScheduledThreadPool(1);
  pool.setRemoveOnCancelPolicy(true);
  CountDownLatch ticks = new CountDownLatch(2);
  Future<?> periodic = pool.scheduleAtFixedRate(ticks::countDown, 1, 1, TimeUnit.SECONDS);
  ticks.await();
  assert periodic.cancel(false);
  pool.shutdown();
}
