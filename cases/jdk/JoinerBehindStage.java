// check -- locked => deadlock
// check -- chained => deadlock
// check -- unlocked => verified

/** Whoever completes a future may run its stages first, and only then wake those who join it. */
void main(String[] args) {
  Object lock = new Object();
  CompletableFuture<Integer> source = new CompletableFuture<>();
  CompletableFuture<Integer> joined = args[0].equals("chained") ? source.thenApply(n -> n) : source;
  Thread completer = new Thread(() -> {
    joined.thenRun(() -> { synchronized (lock) {} });
    source.complete(1);
  });
  synchronized (args[0].equals("unlocked") ? new Object() : lock) {
    completer.start();
    joined.join();
  }
}
