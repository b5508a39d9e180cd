// check -- 2 => verified
// check -- 1 => race
// check -- 3 => deadlock

/** A latch orders what came before each count, if it counts them all. */
void main(String[] args) throws Exception {
  CountDownLatch done = new CountDownLatch(Integer.parseInt(args[0]));
  int[] results = new int[2];
  for (int i : List.of(0, 1)) {
    Thread.startVirtualThread(() -> {
      results[i] = 1;
      done.countDown();
    });
  }
  done.await();
  IO.println(results[0] + results[1]);
}
