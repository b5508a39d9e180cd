// check => assertion

/** A second run returns at once if another thread has the task, which may yet be cancelled. */
volatile boolean ran;

void main() throws Exception {
  FutureTask<Boolean> future = new FutureTask<>(() -> ran = true);
  Thread other = Thread.ofPlatform().start(future);
  future.run();
  future.cancel(false);
  other.join();
  assert ran;
}
