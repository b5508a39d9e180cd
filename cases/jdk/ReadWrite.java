// check -- right => verified
// check -- writes-as-reader => race
// check -- upgrades => deadlock
// check -- reads-behind-writer => deadlock

/** Readers share; an upgrade never ends; and a new reader waits behind a waiting writer. */
ReadWriteLock lock = new ReentrantReadWriteLock();
int value;

void main(String[] args) throws Exception {
  new Thread(() -> under(lock.writeLock(), () -> value++)).start();
  Thread reader = new Thread(() -> under(lock.readLock(), () -> IO.println(value)));
  lock.readLock().lock();
  reader.start();
  switch (args[0]) {
    case "writes-as-reader" -> value++;
    case "upgrades" -> lock.writeLock().lock();
    case "reads-behind-writer" -> reader.join();
    default -> under(lock.readLock(), () -> IO.println(value));
  }
  lock.readLock().unlock();
}

void under(Lock side, Runnable action) {
  side.lock();
  action.run();
  side.unlock();
}
