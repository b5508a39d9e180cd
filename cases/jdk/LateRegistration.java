// check -- early => verified
// check -- late => assertion

/** A party that registers itself may find that the phase has gone on without it. */
volatile boolean worked;

void main(String[] args) {
  Phaser phaser = new Phaser(1);
  boolean early = args[0].equals("early");
  if (early) phaser.register();
  new Thread(() -> {
    if (!early) phaser.register();
    worked = true;
    phaser.arriveAndDeregister();
  }).start();
  assert phaser.arriveAndAwaitAdvance() == 1 && worked;
}
