// check -- register => assertion
// check -- timer => assertion
// check -- worker => incomplete

/** A party that registers during an advance waits, and so do idle threads of the JDK's own. */
void main(String[] args) {
  CompletableFuture<Thread> watched = new CompletableFuture<>();
  switch (args[0]) {
    case "register" -> {
      Phaser phaser = new Phaser(1);
      watched.complete(Thread.ofPlatform().start(phaser::register));
      new Thread(phaser::arrive).start();
    }
    case "timer" -> new Timer(true).schedule(new TimerTask() {
      @Override
      public void run() {
        watched.complete(Thread.currentThread());
      }
    }, 0);
    default -> new ForkJoinPool(1).execute(() -> watched.complete(Thread.currentThread()));
  }
  Thread.State state = watched.join().getState();
  assert state == Thread.State.RUNNABLE || state == Thread.State.TERMINATED;
}
