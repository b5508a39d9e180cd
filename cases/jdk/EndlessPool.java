// check -- fixed => verified
// check -- own => verified
// check -- stealing => verified

/** A program that hands in tasks for ever has finitely many states. */
boolean flag;

void main(String[] args) throws Exception {
  ExecutorService pool = switch (args[0]) {
    case "fixed" -> Executors.newFixedThreadPool(2);
    case "own" -> new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    default -> new ForkJoinPool(2);
  };
  while (true) {
    boolean before = flag;
    pool.submit(() -> flag = !flag).get();
    assert flag != before;
  }
}
