// check -- wait => assertion
// check -- park => assertion
// check --no-spurious-wakeups -- wait => verified
// check --no-spurious-wakeups -- park => verified

/** A timed wait may end spuriously too, before its time is up. */
synchronized void main(String[] args) throws Exception {
  long start = System.nanoTime();
  if (args[0].equals("wait")) wait(1);
  else LockSupport.parkNanos(1_000_000);
  assert System.nanoTime() - start >= 1_000_000;
}
