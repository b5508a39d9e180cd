// check -- locks => assertion
// check -- unlocks => assertion
// check -- holds => verified

/** A lock notes its owner just after it is taken, and forgets it just before it is free. */
void main(String[] args) throws Exception {
  ReentrantLock lock = new ReentrantLock();
  Semaphore locked = new Semaphore(0);
  new Thread(() -> {
    lock.lock();
    locked.release();
    if (args[0].equals("unlocks")) lock.unlock();
  }).start();
  if (args[0].equals("locks")) {
    assert !lock.isLocked() || lock.toString().contains("Locked by");
  } else {
    locked.acquire();
    assert lock.toString().contains("Locked by") || !lock.isLocked();
  }
}
