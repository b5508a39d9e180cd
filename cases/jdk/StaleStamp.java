// check -- stale => exception
// check -- again => deadlock
// check -- right => verified

/** A stamped lock is not reentrant, and a stamp is good for one hold only. */
StampedLock lock = new StampedLock();

void main(String[] args) {
  new Thread(() -> lock.unlockRead(lock.readLock())).start();
  long first = lock.writeLock();
  if (!args[0].equals("again")) lock.unlockWrite(first);
  long second = lock.writeLock();
  lock.unlockWrite(args[0].equals("stale") ? first : second);
}
