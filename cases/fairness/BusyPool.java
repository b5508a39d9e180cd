// check -- 1 => livelock
// check -- 2 => verified

import dev.baton.spec.Spec;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Fairness holds between threads, not between tasks: one that never ends keeps its worker. */
public class BusyPool {
  static volatile boolean tick;

  public static void main(String[] args) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(Integer.parseInt(args[0]));
    pool.execute(() -> { while (true) tick = !tick; });
    Spec.request();
    pool.submit(() -> {}).get();
    Spec.granted();
    pool.shutdown();
  }
}
