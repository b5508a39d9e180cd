// check -- array => verified
// check -- linked => verified
// check -- synchronous => verified

/** A producer and a consumer that never stop have finitely many states. */
void main(String[] args) throws Exception {
  BlockingQueue<Boolean> queue = switch (args[0]) {
    case "array" -> new ArrayBlockingQueue<>(2);
    case "linked" -> new LinkedBlockingQueue<>(2);
    default -> new SynchronousQueue<>();
  };
  new Thread(() -> {
    try {
      for (boolean expected = true; ; expected = !expected) assert queue.take() == expected;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }).start();
  for (boolean next = true; ; next = !next) queue.put(next);
}
