// check -- 1 => verified
// check -- 2 => race

/** A semaphore is a lock only if it has one permit. */
int count;

void main(String[] args) {
  Semaphore permits = new Semaphore(Integer.parseInt(args[0]));
  for (int i = 0; i < 3; i++) {
    new Thread(() -> {
      permits.acquireUninterruptibly();
      count++;
      permits.release();
    }).start();
  }
}
