// check -- latch => verified
// check -- lock => verified
// check -- future => verified
// check -- assumes => assertion

/** A thread that must wait is seen to be WAITING sooner or later, and not at once. */
void main(String[] args) throws Exception {
  CountDownLatch latch = new CountDownLatch(1);
  Lock lock = new ReentrantLock();
  FutureTask<Integer> future = new FutureTask<>(() -> 1);
  lock.lock();
  Thread waiter = Thread.ofPlatform().start(new FutureTask<>(() -> {
    if (args[0].equals("lock")) lock.lock();
    else if (args[0].equals("future")) future.get();
    else latch.await();
    return null;
  }));
  while (waiter.getState() != Thread.State.WAITING) assert !args[0].equals("assumes");
  latch.countDown();
  lock.unlock();
  future.run();
  waiter.join();
  assert waiter.getState() == Thread.State.TERMINATED && Thread.activeCount() == 1;
}
