// check -- timed => assertion
// check -- again => deadlock
// check -- untimed => verified

/** A StampedLock's reader may queue behind a waiting writer, although only readers hold it. */
void main(String[] args) throws Exception {
  StampedLock lock = new StampedLock();
  long first = lock.readLock();
  new Thread(() -> lock.unlockWrite(lock.writeLock())).start();
  new Thread(() -> lock.unlockRead(lock.readLock())).start();
  long second = switch (args[0]) {
    case "timed" -> lock.tryReadLock(1, TimeUnit.SECONDS);
    case "again" -> lock.readLock();
    default -> lock.tryReadLock();
  };
  assert second != 0;
  lock.unlockRead(second);
  lock.unlockRead(first);
}
