// check -- quiet => deadlock
// check -- counting => race

/** Endless loops with no switch point in them must not hold up the search. */
public class Heartbeats {
  static int total;

  public static void main(String[] args) throws InterruptedException {
    boolean counts = args[0].equals("counting");
    Thread.ofPlatform().daemon().start(() -> {
      try {
        for (long beat = 0; true; beat += counts ? 1 : 0) {
          Thread.sleep(5);
          if (counts) System.out.println("beat " + beat);
        }
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    });
    if (counts) {
      new Thread(() -> total++).start();
      total++;
    } else {
      Thread.currentThread().join();
    }
  }
}
