// check -- fill read => assertion
// check -- read fill => verified

/** A fork-join worker that calls invokeAll runs the last task first. */
int value;

void main(String[] args) throws Exception {
  Map<String, Callable<Integer>> tasks = Map.of("fill", () -> value = 1, "read", () -> {
    assert value == 1;
    return value;
  });
  try (var pool = new ForkJoinPool(1)) {
    pool.submit(() -> pool.invokeAll(List.of(tasks.get(args[0]), tasks.get(args[1])))).get();
  }
}
