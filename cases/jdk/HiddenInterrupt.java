// check -- lock => assertion
// check -- join => assertion
// check -- monitor => verified

/** A wait that ignores interrupts clears the flag, and sets it again only when it is over. */
void main(String[] args) {
  Lock lock = new ReentrantLock();
  CompletableFuture<Void> stage = new CompletableFuture<>();
  lock.lock();
  synchronized (lock) {
    Thread waiter = Thread.ofPlatform().start(() -> {
      if (args[0].equals("lock")) lock.lock();
      else if (args[0].equals("join")) stage.join();
      synchronized (lock) {}
    });
    waiter.interrupt();
    assert waiter.isInterrupted();
  }
  lock.unlock();
  stage.complete(null);
}
