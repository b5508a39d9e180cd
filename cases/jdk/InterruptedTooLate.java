// check -- join => exception
// check -- wait => exception
// check -- phaser => exception
// check -- condition => assertion

/** A call that has begun to wait may notice an interrupt that comes after what it waits for. */
final Thread main = Thread.currentThread();
volatile boolean ready;

void main(String[] args) throws Exception {
  switch (args[0]) {
    case "join" -> join();
    case "wait" -> timedWait();
    case "phaser" -> awaitLaterPhase();
    default -> timedAwait();
  }
}

void join() throws Exception {
  Thread joined = Thread.ofVirtual().start(() -> {});
  new Thread(new FutureTask<>(() -> {
    joined.join();
    main.interrupt();
    return null;
  })).start();
  joined.join();
}

synchronized void timedWait() throws Exception {
  new Thread(() -> {
    synchronized (this) {
      notifyAll();
      main.interrupt();
    }
  }).start();
  wait(1);
}

void awaitLaterPhase() throws Exception {
  Phaser phaser = new Phaser(1);
  new Thread(() -> {
    if (!ready) return;
    phaser.arrive();
    phaser.arrive();
    main.interrupt();
  }).start();
  ready = true;
  phaser.awaitAdvanceInterruptibly(1);
}

/** The other way round: its time has run out, but it still counts as a waiter when interrupted. */
void timedAwait() {
  ReentrantLock lock = new ReentrantLock();
  Condition condition = lock.newCondition();
  lock.lock();
  new Thread(() -> {
    lock.lock();
    main.interrupt();
    ready = lock.hasWaiters(condition);
    lock.unlock();
  }).start();
  try {
    condition.await(1, TimeUnit.SECONDS);
    assert !ready;
  } catch (InterruptedException expected) {
  } finally {
    lock.unlock();
  }
}
