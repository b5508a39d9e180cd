// check -- closed => verified
// check -- running => assertion

/** A pool counts a task some time after its future is done. */
void main(String[] args) throws Exception {
  var pool = (ThreadPoolExecutor) Executors.newFixedThreadPool(1);
  pool.submit(() -> {}).get();
  if (args[0].equals("closed")) pool.close();
  assert pool.getCompletedTaskCount() == 1;
  pool.shutdown();
}
