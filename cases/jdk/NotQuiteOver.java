// check -- thread => assertion
// check -- lock => assertion
// check -- timed-lock => assertion
// check -- permit => assertion
// check -- latch => assertion
// check -- future => assertion
// check -- executor => assertion

/** A thread that has said "done" has still to unlock, release, complete and end. */
static volatile boolean done;

void main(String[] args) throws Exception {
  ReentrantLock lock = new ReentrantLock();
  Semaphore permit = new Semaphore(0);
  CountDownLatch latch = new CountDownLatch(1);
  FutureTask<Boolean> future = new FutureTask<>(() -> {
    lock.lock();
    done = true;
    lock.unlock();
    permit.release();
    latch.countDown();
    return true;
  });
  Thread thread = new Thread(future);
  ExecutorService executor = Executors.newVirtualThreadPerTaskExecutor();
  if (args[0].equals("executor")) executor.execute(future);
  else thread.start();
  executor.shutdown();
  while (!done) Thread.onSpinWait();
  assert switch (args[0]) {
    case "thread" -> !thread.isAlive();
    case "lock" -> !lock.isLocked();
    case "timed-lock" -> lock.tryLock(1, TimeUnit.DAYS);
    case "permit" -> permit.tryAcquire();
    case "latch" -> latch.getCount() == 0;
    case "future" -> future.isDone();
    default -> executor.isTerminated();
  };
}
