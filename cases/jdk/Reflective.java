// check -- unsafe => verified
// check -- field => race
// check -- cell => race

/** Reflection and Unsafe reach the same variables as ordinary code. */
static class Box {
  int count;
  int[] cells = {0};
}

@SuppressWarnings("removal")
void main(String[] args) throws Exception {
  Box box = new Box();
  Field count = Box.class.getDeclaredField("count");
  Field instance = sun.misc.Unsafe.class.getDeclaredField("theUnsafe");
  instance.setAccessible(true);
  var unsafe = (sun.misc.Unsafe) instance.get(null);
  long offset = unsafe.objectFieldOffset(count);
  Thread other = Thread.ofPlatform().start(() -> unsafe.getAndAddInt(box, offset, 1 + box.cells[0]));
  switch (args[0]) {
    case "unsafe" -> unsafe.getAndAddInt(box, offset, 1);
    case "field" -> count.setInt(box, 1);
    default -> Array.set(box.cells, 0, 1);
  }
  other.join();
  assert !args[0].equals("unsafe") || count.getInt(box) == 2;
}
