// check => assertion

/** A thread whose new stage another has run may still go on to run the older ones. */
volatile Thread ranOlder;
volatile Thread ranNewer;

void main() throws Exception {
  CompletableFuture<Integer> source = new CompletableFuture<>();
  source.thenRun(() -> ranOlder = Thread.currentThread());
  Thread completer = Thread.ofPlatform().start(() -> source.complete(1));
  source.thenRun(() -> ranNewer = Thread.currentThread());
  completer.join();
  assert ranOlder == completer || ranNewer != completer;
}
