// check => assertion

/** A thread that waits for a future may end up running another thread's stage. */
void main() {
  CompletableFuture<Integer> source = new CompletableFuture<>();
  Thread main = Thread.currentThread();
  source.thenRun(() -> { assert Thread.currentThread() != main; });
  new Thread(() -> source.complete(1)).start();
  source.join();
}
