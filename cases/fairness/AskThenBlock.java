// check -- after-read => livelock
// check -- after-private-write => livelock

import dev.baton.spec.Spec;

/** A request counts although the very next thing that its thread tries can never happen. */
public class AskThenBlock {
  static class Flag {
    volatile boolean up;
  }

  static volatile boolean tick;
  static int plain;

  public static void main(String[] args) throws Exception {
    Object lock = new Object();
    boolean reads = args[0].equals("after-read");
    Thread earlier = new Thread(() -> plain = 2);
    earlier.start();
    earlier.join();
    synchronized (lock) {
      plain = 1;
      start(lock, reads, new Flag());
      while (true) tick = !tick;
    }
  }

  static void start(Object lock, boolean reads, Flag flag) {
    new Thread(() -> {
      if (reads) assert plain == 1;
      else flag.up = true;
      Spec.request();
      synchronized (lock) { Spec.granted(); }
    }).start();
  }
}
