// check --no-spurious-wakeups -- boolean => assertion
// check --no-spurious-wakeups -- state => verified

/** A timed wait can run out just before its signal, and then find what it waited for. */
ReentrantLock lock = new ReentrantLock();
Condition changed = lock.newCondition();
boolean ready;

void main(String[] args) throws Exception {
  lock.lock();
  new Thread(() -> {
    lock.lock();
    ready = true;
    changed.signal();
    lock.unlock();
  }).start();
  boolean signalled = changed.await(1, TimeUnit.SECONDS);
  assert args[0].equals("boolean") ? signalled == ready : ready || !signalled;
  lock.unlock();
}
