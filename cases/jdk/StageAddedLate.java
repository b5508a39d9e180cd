// check => assertion

/** A stage that is added while its source completes may be run by the completer, after an older. */
volatile boolean olderRan;

void main() {
  Thread main = Thread.currentThread();
  CompletableFuture<Integer> source = new CompletableFuture<>();
  source.thenRun(() -> olderRan = Thread.currentThread() != main);
  new Thread(() -> source.complete(1)).start();
  source.thenRun(() -> { assert !olderRan || Thread.currentThread() == main; });
}
