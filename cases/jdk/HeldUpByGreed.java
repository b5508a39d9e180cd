// check -- 2 => deadlock
// check -- 1 => verified

/** Even at an unfair semaphore, a waiter for two permits holds up a waiter for one behind it. */
void main(String[] args) {
  Semaphore permits = new Semaphore(0);
  new Thread(() -> {
    permits.acquireUninterruptibly(Integer.parseInt(args[0]));
    permits.release();
  }).start();
  new Thread(() -> {
    permits.acquireUninterruptibly();
    permits.release(2);
  }).start();
  permits.release();
}
