// check -- queue => race
// check -- phaser => race
// check -- latch => verified
// check -- none => deadlock

/** A fork-join pool replaces a worker in a managed wait, but only if no other one is left. */
int count;

void main(String[] args) throws Exception {
  if (args[0].equals("none")) withoutSpare();
  else withSpare(args[0]);
}

void withSpare(String wait) throws Exception {
  BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
  Phaser phaser = new Phaser(1);
  CountDownLatch latch = new CountDownLatch(1);
  try (var pool = new ForkJoinPool(1)) {
    pool.submit(() -> {
      if (wait.equals("queue")) queue.take();
      else if (wait.equals("phaser")) phaser.awaitAdvance(0);
      else latch.await();
      return count++;
    });
    pool.submit(() -> count++);
    queue.put(1);
    phaser.arrive();
    latch.countDown();
  }
}

void withoutSpare() {
  CompletableFuture<Void> stage = new CompletableFuture<>();
  Semaphore permits = new Semaphore(0);
  try (var pool = new ForkJoinPool(2)) {
    pool.execute(permits::acquireUninterruptibly);
    pool.execute(stage::join);
    pool.execute(() -> {
      stage.complete(null);
      permits.release();
    });
  }
}
