// check -- updater => verified
// check -- handle => verified
// check -- array => verified
// check -- adder => verified
// check -- accumulator => verified
// check -- get-set => assertion
// check -- plain-handle => race
// check -- weak => assertion

/** Every atomic way to add one, and three that are not. */
static class Box {
  volatile int count;
  int plain;
}

void main(String[] args) throws Exception {
  Box box = new Box();
  var updater = AtomicIntegerFieldUpdater.newUpdater(Box.class, "count");
  VarHandle plain = MethodHandles.lookup().findVarHandle(Box.class, "plain", int.class);
  AtomicLongArray array = new AtomicLongArray(1);
  LongAdder adder = new LongAdder();
  LongAccumulator accumulator = new LongAccumulator(Long::sum, 0);
  Runnable add = switch (args[0]) {
    case "updater" -> () -> updater.incrementAndGet(box);
    case "handle" -> () -> plain.getAndAdd(box, 1);
    case "array" -> () -> array.updateAndGet(0, n -> n + 1);
    case "adder" -> adder::increment;
    case "accumulator" -> () -> accumulator.accumulate(1);
    case "get-set" -> () -> updater.set(box, updater.get(box) + 1);
    case "plain-handle" -> () -> plain.set(box, (int) plain.get(box) + 1);
    default -> () -> plain.weakCompareAndSet(box, 0, 2);
  };
  Thread other = Thread.ofPlatform().start(add);
  add.run();
  other.join();
  assert box.count + box.plain + array.get(0) + adder.sum() + accumulator.get() == 2;
}
