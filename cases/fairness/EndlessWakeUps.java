// check --terminates => livelock
// check --terminates --no-spurious-wakeups => verified
// check --terminates --fairness strong => verified

/** A waiter that wakes for nothing again and again can keep its notifier from the lock. */
public class EndlessWakeUps {
  static boolean ready;

  public static void main(String[] args) throws Exception {
    Object lock = new Object();
    new Thread(() -> {
      synchronized (lock) {
        ready = true;
        lock.notify();
      }
    }).start();
    synchronized (lock) {
      while (!ready) lock.wait();
    }
  }
}
