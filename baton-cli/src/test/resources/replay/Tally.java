import java.util.concurrent.atomic.AtomicInteger;

/** The program of tally-v1.replay. Neither file may change. */
public class Tally {
  static final AtomicInteger count = new AtomicInteger();

  public static void main(String[] args) throws Exception {
    Thread other = new Thread(Tally::add, "other");
    other.start();
    add();
    other.join();
    assert count.get() == Integer.parseInt(args[0]) : "lost an update";
  }

  static void add() {
    int seen = count.get();
    count.set(seen + 1);
  }
}
