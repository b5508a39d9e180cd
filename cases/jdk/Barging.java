// check -- fair lock => verified
// check -- unfair lock => assertion
// check -- fair try => assertion

/** A fair lock goes to the thread that has queued, unless a newcomer uses tryLock. */
boolean served;

void main(String[] args) {
  ReentrantLock lock = new ReentrantLock(args[0].equals("fair"));
  lock.lock();
  new Thread(() -> {
    lock.lock();
    served = true;
    lock.unlock();
  }).start();
  while (!lock.hasQueuedThreads()) Thread.onSpinWait();
  lock.unlock();
  if (args[1].equals("lock") || !lock.tryLock()) lock.lock();
  assert served;
  lock.unlock();
}
