// check -- crossed => deadlock
// check -- ordered => verified
// check -- rescued => verified

/** Two threads wait for each other while a third runs for ever. */
public class DeadlockBesideAHeartbeat {
  static volatile boolean beat;

  static void lockBoth(Object first, Object second) {
    synchronized (first) {
      synchronized (second) {}
    }
  }

  static void join(Thread other) {
    try { other.join(); } catch (InterruptedException e) {}
  }

  public static void main(String[] args) {
    Object a = new Object();
    Object b = new Object();
    new Thread(() -> { while (true) beat = !beat; }).start();
    Thread main = Thread.currentThread();
    if (args[0].equals("rescued")) {
      Thread other = new Thread(() -> join(main));
      other.start();
      new Thread(other::interrupt).start();
      join(other);
    } else {
      new Thread(() -> lockBoth(a, b)).start();
      if (args[0].equals("crossed")) lockBoth(b, a);
      else lockBoth(a, b);
    }
  }
}
