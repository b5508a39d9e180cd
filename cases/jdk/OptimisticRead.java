// check -- validates => race
// check --allow-races -- validates => verified
// check --allow-races -- trusts => assertion

/** An optimistic read is a race, which validation makes harmless. The writer never stops. */
StampedLock lock = new StampedLock();
boolean x;
boolean y;

void main(String[] args) {
  new Thread(() -> {
    while (true) {
      long stamp = lock.writeLock();
      x = !x;
      y = !y;
      lock.unlockWrite(stamp);
    }
  }).start();
  while (true) {
    long stamp = lock.tryOptimisticRead();
    boolean same = x == y;
    assert same || (args[0].equals("validates") && !lock.validate(stamp));
  }
}
