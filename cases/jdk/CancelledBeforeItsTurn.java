// check => verified

/** A supplier whose future is cancelled while it is still queued is never called. */
void main() {
  Semaphore gate = new Semaphore(0);
  try (ExecutorService pool = Executors.newSingleThreadExecutor()) {
    pool.execute(gate::acquireUninterruptibly);
    CompletableFuture.runAsync(() -> { assert false; }, pool).cancel(false);
    gate.release();
  }
}
