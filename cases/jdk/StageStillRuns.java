// check -- source => race
// check -- stage => verified

/** Joining a future does not wait for the stages that follow it. */
int seen;

void main(String[] args) {
  CompletableFuture<Integer> source = CompletableFuture.supplyAsync(() -> 1);
  CompletableFuture<Void> stage = source.thenAccept(value -> seen = value);
  (args[0].equals("source") ? source : stage).join();
  IO.println(seen);
}
