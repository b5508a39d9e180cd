// check -- throws => assertion
// check -- passes => assertion
// check -- either => verified

/** An interrupt that comes during lockInterruptibly may be thrown, or be left pending. */
void main(String[] args) throws Exception {
  ReentrantLock lock = new ReentrantLock();
  lock.lock();
  Thread waiter = new Thread(() -> {
    try {
      lock.lockInterruptibly();
      assert !args[0].equals("throws") && Thread.interrupted();
    } catch (InterruptedException e) {
      assert !args[0].equals("passes") && !lock.isHeldByCurrentThread();
    }
  });
  waiter.start();
  waiter.interrupt();
  lock.unlock();
}
