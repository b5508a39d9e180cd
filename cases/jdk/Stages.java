// check -- chained => verified
// check -- side-by-side => race
// check -- never-completed => deadlock
// check -- times-out => exception
// check -- fallback => verified
// check -- which-thread => assertion

/** Stages in a chain are ordered, stages side by side are not, and any thread may run one. */
int count;

void main(String[] args) {
  CompletableFuture<Integer> first = CompletableFuture.supplyAsync(() -> ++count);
  Thread main = Thread.currentThread();
  switch (args[0]) {
    case "chained" -> { assert first.thenApplyAsync(_ -> ++count).join() == 2; }
    case "side-by-side" -> CompletableFuture.allOf(first, CompletableFuture.runAsync(() -> count++)).join();
    case "never-completed" -> first.thenCompose(_ -> new CompletableFuture<>()).join();
    case "times-out" -> first.orTimeout(1, TimeUnit.HOURS).join();
    case "fallback" -> { assert first.completeOnTimeout(2, 1, TimeUnit.HOURS).join() > 0; }
    default -> { assert first.thenApply(_ -> Thread.currentThread()).join() == main; }
  }
}
