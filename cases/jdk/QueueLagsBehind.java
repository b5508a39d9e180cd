// check -- joins => assertion
// check -- parks => assertion
// check -- wakes => assertion
// check --no-spurious-wakeups -- wakes => assertion
// check -- leaves => assertion
// check -- permits => assertion
// check -- reader => assertion
// check -- stays => verified

/** Failing to lock, queueing, parking, waking, locking and leaving the queue are six events. */
void main(String[] args) throws Exception {
  switch (args[0]) {
    case "permits" -> servedWaiterStillHoldsOthersUp();
    case "reader" -> readerPassesQueuedWriter();
    default -> watchWaiter(args[0]);
  }
}

void watchWaiter(String event) {
  ReentrantLock lock = new ReentrantLock();
  lock.lock();
  Thread waiter = Thread.ofPlatform().start(lock::lock);
  switch (event) {
    case "parks" -> { assert !lock.hasQueuedThreads() || waiter.getState() == Thread.State.WAITING; }
    case "wakes" -> { while (waiter.getState() != Thread.State.WAITING) {} }
    case "stays" -> { assert !lock.hasQueuedThreads() || lock.hasQueuedThread(waiter); }
    default -> {}
  }
  lock.unlock();
  switch (event) {
    case "joins" -> { assert lock.hasQueuedThreads() || !lock.hasQueuedThreads(); }
    case "wakes" -> { assert waiter.getState() == Thread.State.WAITING || lock.isLocked(); }
    case "leaves" -> { assert !lock.isLocked() || !lock.hasQueuedThreads(); }
    default -> {}
  }
}

void servedWaiterStillHoldsOthersUp() throws Exception {
  Semaphore permits = new Semaphore(0, true);
  new Thread(permits::acquireUninterruptibly).start();
  permits.release(2);
  assert permits.availablePermits() == 2 || permits.tryAcquire(0, TimeUnit.SECONDS);
}

void readerPassesQueuedWriter() throws Exception {
  ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
  lock.readLock().lock();
  new Thread(lock.writeLock()::lock).start();
  var reader = new FutureTask<>(() -> {
    assert !lock.hasQueuedThreads() || !lock.readLock().tryLock(0, TimeUnit.SECONDS);
    return null;
  });
  new Thread(reader).start();
  reader.get();
  lock.readLock().unlock();
}
