// check -- rate => verified
// check -- delay => verified
// check -- timer => verified
// check -- two-tasks => race

/** The runs of one periodic task never overlap, and may go on for any time before they are stopped. */
boolean phase;

void main(String[] args) throws Exception {
  CountDownLatch ticks = new CountDownLatch(2);
  Runnable tick = () -> {
    phase = !phase;
    ticks.countDown();
  };
  if (args[0].equals("timer")) {
    Timer timer = new Timer();
    timer.scheduleAtFixedRate(new TimerTask() {
      @Override
      public void run() {
        tick.run();
      }
    }, 0, 100);
    ticks.await();
    timer.cancel();
    return;
  }
  try (var pool = Executors.newScheduledThreadPool(args[0].equals("two-tasks") ? 2 : 1)) {
    if (!args[0].equals("delay")) pool.scheduleAtFixedRate(tick, 0, 1, TimeUnit.SECONDS);
    if (!args[0].equals("rate")) pool.scheduleWithFixedDelay(tick, 0, 1, TimeUnit.SECONDS);
    ticks.await();
  }
}
