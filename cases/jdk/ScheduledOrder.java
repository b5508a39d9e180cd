// check -- 1 2 => verified
// check -- 2 1 => assertion

/** A task comes due before a later one with a longer delay, but perhaps not before a shorter. */
void main(String[] args) {
  List<String> order = new ArrayList<>();
  try (var pool = Executors.newSingleThreadScheduledExecutor()) {
    for (String delay : args) pool.schedule(() -> order.add(delay), Long.parseLong(delay), TimeUnit.SECONDS);
  }
  assert order.equals(List.of("1", "2"));
}
