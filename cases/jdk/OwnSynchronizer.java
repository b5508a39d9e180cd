// check -- right => verified
// check -- silent => deadlock

/** An endless lock on AbstractQueuedSynchronizer, whose release must say that it has freed it. */
boolean inside;

void main(String[] args) {
  boolean tells = args[0].equals("right");
  var lock = new AbstractQueuedSynchronizer() {
    @Override
    protected boolean tryAcquire(int unused) {
      return compareAndSetState(0, 1);
    }

    @Override
    protected boolean tryRelease(int unused) {
      setState(0);
      return tells;
    }
  };
  for (int i = 0; i < 2; i++) {
    new Thread(() -> {
      do {
        lock.acquire(1);
        inside = !inside;
        lock.release(1);
      } while (tells);
    }).start();
  }
}
