// check -- waits => deadlock
// check -- returns => verified

/** One thread runs all timeouts and their stages, so a stage that waits holds up the others. */
void main(String[] args) {
  CompletableFuture<Integer> first = new CompletableFuture<>();
  CompletableFuture<Integer> last = first.thenApply(n -> {
    var second = new CompletableFuture<Integer>().completeOnTimeout(n, 1, TimeUnit.MILLISECONDS);
    return args[0].equals("waits") ? second.join() : n;
  });
  first.completeOnTimeout(1, 1, TimeUnit.MILLISECONDS);
  last.join();
}
