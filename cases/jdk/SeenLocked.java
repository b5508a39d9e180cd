// check => assertion

/** However short a critical section is, another thread can find the lock taken. */
void main() {
  ReentrantLock lock = new ReentrantLock();
  new Thread(() -> {
    lock.lock();
    lock.unlock();
  }).start();
  assert !lock.isLocked();
}
