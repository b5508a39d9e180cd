// check -- lock => deadlock
// check -- latch => deadlock
// check -- future => deadlock
// check -- stage => deadlock
// check -- queue => deadlock
// check -- monitor => verified
// check -- free => verified

/** The waits of java.util.concurrent park, and so may use up an unpark that was meant for later. */
void main(String[] args) throws Exception {
  Lock lock = new ReentrantLock();
  CountDownLatch latch = new CountDownLatch(1);
  FutureTask<Integer> future = new FutureTask<>(() -> 1);
  CompletableFuture<Integer> stage = new CompletableFuture<>();
  BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
  Runnable other = switch (args[0]) {
    case "lock" -> () -> { lock.lock(); lock.unlock(); };
    case "latch" -> latch::countDown;
    case "future" -> future;
    case "stage" -> () -> stage.complete(1);
    case "queue" -> () -> queue.add(1);
    default -> () -> { synchronized (lock) {} };
  };
  LockSupport.unpark(Thread.currentThread());
  new Thread(other).start();
  switch (args[0]) {
    case "lock", "free" -> { lock.lock(); lock.unlock(); }
    case "latch" -> latch.await();
    case "future" -> future.get();
    case "stage" -> stage.join();
    case "queue" -> queue.take();
    default -> { synchronized (lock) {} }
  }
  LockSupport.park();
}
