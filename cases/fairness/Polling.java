// check -- sleep => livelock
// check -- try => livelock
// check -- swap => livelock
// check -- count => livelock
// check -- alive => livelock
// check -- timed-wait => verified
// check --terminates -- timed-wait => livelock

import dev.baton.sync.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** Polling for what never comes is spinning, unless it takes a lock: that changes something. */
public class Polling {
  static final AtomicBoolean busy = new AtomicBoolean(true);

  public static void main(String[] args) throws Exception {
    Semaphore none = new Semaphore(0);
    Thread stuck = new Thread(() -> { while (busy.get()) Thread.onSpinWait(); });
    stuck.start();
    switch (args[0]) {
      case "sleep" -> { while (busy.get()) Thread.sleep(10); }
      case "try" -> { while (!none.tryAcquire()) Thread.yield(); }
      case "swap" -> { while (busy.getAndSet(true)) {} }
      case "count" -> { for (int turn = 0; busy.get(); turn = (turn + 1) % 3) {} }
      case "alive" -> { while (stuck.isAlive()) {} }
      default -> { synchronized (busy) { while (busy.get()) busy.wait(10); } }
    }
  }
}
