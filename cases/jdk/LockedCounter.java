// check -- one => verified
// check -- two => race
// check -- leaked => deadlock

/** A lock orders the accesses under it; two locks order nothing. */
int count;

void main(String[] args) throws Exception {
  Lock mine = new ReentrantLock();
  Lock yours = args[0].equals("two") ? new ReentrantLock() : mine;
  Thread other = Thread.ofPlatform().start(() -> add(yours, !args[0].equals("leaked")));
  add(mine, true);
  other.join();
  assert count == 2;
}

void add(Lock lock, boolean unlocks) {
  lock.lock();
  count++;
  if (unlocks) lock.unlock();
}
