// check -- die => assertion
// check -- coin => assertion
// check -- rare => assertion
// check -- seeded => verified
// check -- unique => verified
// check -- naps => verified

/** Small ranges and thresholds are tried in full, and random naps leave a program finite. */
void main(String[] args) throws Exception {
  Random random = new Random();
  switch (args[0]) {
    case "die" -> { assert ThreadLocalRandom.current().nextInt(1, 7) != 4; }
    case "coin" -> { assert random.nextBoolean() || !random.nextBoolean(); }
    case "rare" -> { assert Math.random() > 0.001; }
    case "seeded" -> { assert new Random(42).nextInt(10) == 0; }
    case "unique" -> { assert !UUID.randomUUID().equals(UUID.randomUUID()); }
    default -> {
      AtomicBoolean awake = new AtomicBoolean();
      while (true) {
        Thread.sleep(10 + random.nextInt(1000));
        Thread.sleep((long) (Math.random() * 100));
        synchronized (Thread.class) { IO.println(awake.getAndSet(!awake.get())); }
      }
    }
  }
}
