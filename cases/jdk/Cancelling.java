// check -- interrupts => verified
// check -- only-marks => deadlock
// check -- stops => verified
// check -- assumes-unstarted => assertion

/** Only an interrupt frees a task that waits, and a cancelled task may have begun. */
volatile boolean begun;

void main(String[] args) {
  try (ExecutorService pool = Executors.newFixedThreadPool(1)) {
    Future<?> task = pool.submit(() -> {
      begun = true;
      return new LinkedBlockingQueue<>().take();
    });
    switch (args[0]) {
      case "stops" -> pool.shutdownNow();
      case "assumes-unstarted" -> { assert task.cancel(true) && !begun; }
      default -> task.cancel(args[0].equals("interrupts"));
    }
  }
}
