// check -- 2 => verified
// check -- 3 => deadlock

/** An exchange hands data over safely, and leaves an odd thread out. */
void main(String[] args) {
  Exchanger<int[]> exchanger = new Exchanger<>();
  for (int i = 0; i < Integer.parseInt(args[0]); i++) {
    int[] mine = {i};
    new Thread(() -> {
      try {
        mine[0]++;
        exchanger.exchange(mine)[0]++;
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }).start();
  }
}
