// check -- sleep => race
// check -- join => verified
// check -- timed-join => race

/** Sleeping for long enough orders nothing. */
int result;

void main(String[] args) throws Exception {
  Thread worker = Thread.ofVirtual().start(() -> result = 1);
  switch (args[0]) {
    case "sleep" -> TimeUnit.SECONDS.sleep(10);
    case "join" -> worker.join();
    default -> worker.join(Duration.ofSeconds(10));
  }
  IO.println(result);
}
