// check --no-spurious-wakeups => assertion

/** A timed waiter that is signalled goes on to wait for the lock, and that wait has no limit. */
void main() {
  Lock lock = new ReentrantLock();
  Condition condition = lock.newCondition();
  var task = new FutureTask<>(() -> {
    lock.lock();
    try {
      return condition.await(1, TimeUnit.SECONDS);
    } finally {
      lock.unlock();
    }
  });
  Thread waiter = Thread.ofPlatform().start(task);
  lock.lock();
  condition.signal();
  Thread.State state = waiter.getState();
  lock.unlock();
  while (!task.isDone()) {}
  assert !task.resultNow() || state != Thread.State.WAITING;
}
