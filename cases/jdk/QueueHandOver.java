// check -- array keeps-off => verified
// check -- linked keeps-off => verified
// check -- deque keeps-off => verified
// check -- priority keeps-off => verified
// check -- synchronous keeps-off => verified
// check -- transfer keeps-off => verified
// check -- linked touches => race
// check -- synchronous touches => race

/** A queue orders what was done to a message before it was sent, and nothing after. */
void main(String[] args) throws Exception {
  BlockingQueue<int[]> queue = switch (args[0]) {
    case "array" -> new ArrayBlockingQueue<>(1);
    case "linked" -> new LinkedBlockingQueue<>(1);
    case "deque" -> new LinkedBlockingDeque<>();
    case "priority" -> new PriorityBlockingQueue<>(2, (a, b) -> a.length - b.length);
    case "synchronous" -> new SynchronousQueue<>();
    default -> new LinkedTransferQueue<>();
  };
  new Thread(() -> {
    try {
      for (int i = 0; i < 2; i++) assert queue.take()[0] == 1;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }).start();
  for (int i = 0; i < 2; i++) {
    int[] message = new int[1];
    message[0] = 1;
    queue.put(message);
    if (args[1].equals("touches")) message[0] = 1;
  }
}
