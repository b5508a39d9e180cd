// check => verified

/** A publisher hands its items to a subscriber in order, and with no race. */
void main() {
  List<Integer> seen = new ArrayList<>();
  CompletableFuture<Void> done;
  try (SubmissionPublisher<Integer> publisher = new SubmissionPublisher<>()) {
    done = publisher.consume(seen::add);
    publisher.submit(1);
    publisher.submit(2);
  }
  done.join();
  assert seen.equals(List.of(1, 2));
}
