// check => assertion

/** The JVM first gives a platform thread its last state, and then lets it end. */
void main() {
  Thread thread = Thread.ofPlatform().start(() -> {});
  assert thread.getState() != Thread.State.TERMINATED || !thread.isAlive();
}
