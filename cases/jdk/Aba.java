// check -- reference => assertion
// check -- stamped => verified

/** A compare-and-set cannot tell that a value has gone and come back, unless it has a stamp. */
void main(String[] args) {
  int step = args[0].equals("stamped") ? 1 : 0;
  var cell = new AtomicStampedReference<>("a", 0);
  AtomicBoolean changed = new AtomicBoolean();
  int stamp = cell.getStamp();
  new Thread(() -> {
    if (cell.compareAndSet("a", "b", 0, step)) {
      changed.set(true);
      cell.set("a", 2 * step);
    }
  }).start();
  assert !(cell.compareAndSet("a", "c", stamp, stamp + step) && changed.get());
}
