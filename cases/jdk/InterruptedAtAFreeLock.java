// check => exception

/** An interrupt that comes before the call is thrown, even though the lock is free. */
void main() {
  Lock lock = new ReentrantLock(true);
  Thread taker = new Thread(() -> {
    try {
      lock.lockInterruptibly();
      lock.unlock();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  });
  taker.start();
  taker.interrupt();
}
