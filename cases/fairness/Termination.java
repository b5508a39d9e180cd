// check --terminates -- flag => verified
// check --terminates --fairness none -- flag => livelock
// check -- coin => verified
// check --terminates --fairness strong -- coin => livelock
// check --terminates -- daemon => verified

import dev.baton.spec.Spec;

/** Fairness lets a flag be set at last, but says nothing of choices. A daemon may run on. */
public class Termination {
  static volatile boolean stop;

  public static void main(String[] args) {
    Thread spinner = new Thread(() -> { while (!stop) {} });
    switch (args[0]) {
      case "flag" -> {
        spinner.start();
        stop = true;
      }
      case "coin" -> { while (Spec.choose(2) == 0) {} }
      default -> {
        spinner.setDaemon(true);
        spinner.start();
        Thread.yield();
      }
    }
  }
}
