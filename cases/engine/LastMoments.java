// check -- bare => assertion
// check -- own-lock => assertion
// check -- own-reentrant => assertion
// check -- own-semaphore => assertion
// check -- flag => assertion
// check -- exit => assertion
// check -- halt => assertion
// check -- par => assertion
// check -- one-lock => verified
// check -- joined => verified
// check -- daemon => assertion
// check -- daemon-lock => assertion
// check -- daemon-race => race

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;

/** What a thread does last can be seen by others before it ends. */
public class LastMoments {
  static volatile boolean taken;
  static boolean plain;

  static void twice(Runnable body) {
    new Thread(body).start();
    new Thread(body).start();
  }

  static void daemon(Runnable body) {
    Thread.ofPlatform().daemon().start(body);
  }

  public static void main(String[] args) throws Exception {
    switch (args[0]) {
      case "bare" -> twice(Spec::critical);
      case "own-lock" -> twice(() -> { synchronized (new Object()) { Spec.critical(); } });
      case "own-reentrant" -> twice(() -> {
        var lock = new ReentrantLock();
        lock.lock();
        Spec.critical();
        lock.unlock();
      });
      case "own-semaphore" -> twice(() -> {
        var permit = new Semaphore(1);
        permit.acquireUninterruptibly();
        Spec.critical();
        permit.release();
      });
      case "flag" -> twice(() -> { if (!taken) { taken = true; Spec.critical(); } });
      case "exit" -> twice(() -> { Spec.critical(); System.exit(0); });
      case "halt" -> twice(() -> { Spec.critical(); while (true) Spec.mayHalt(); });
      case "par" -> Processes.parfor(0, 2, i -> { synchronized (new Object()) { Spec.critical(); } });
      case "one-lock" -> twice(() -> { synchronized (LastMoments.class) { Spec.critical(); } });
      case "joined" -> {
        Thread first = new Thread(Spec::critical);
        first.start();
        first.join();
        Spec.critical();
      }
      case "daemon" -> {
        daemon(() -> { assert !taken; });
        taken = true;
      }
      case "daemon-lock" -> {
        daemon(() -> { synchronized (LastMoments.class) { assert !plain; } });
        synchronized (LastMoments.class) { plain = true; }
      }
      default -> {
        daemon(() -> { if (taken) plain = true; });
        taken = true;
        plain = false;
      }
    }
  }
}
