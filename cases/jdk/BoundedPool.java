// check -- caller-runs => verified
// check -- abort => exception

/** The JDK's own pool, with a queue of one: a third task may find no room. */
void main(String[] args) throws Exception {
  var pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(1));
  if (args[0].equals("caller-runs")) pool.setRejectedExecutionHandler(new ThreadPoolExecutor.CallerRunsPolicy());
  AtomicInteger done = new AtomicInteger();
  for (int i = 0; i < 3; i++) pool.execute(done::incrementAndGet);
  pool.close();
  assert done.get() == 3;
}
