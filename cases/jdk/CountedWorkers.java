// check => incomplete

/** A fork-join worker stays for a minute after its last task, which the model does not show. */
void main() {
  new ForkJoinPool(1).execute(() -> {});
  while (Thread.activeCount() > 1) Thread.yield();
}
