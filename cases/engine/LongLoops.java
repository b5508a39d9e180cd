// check -- shared => verified
// check -- local => verified
// check -- empty => livelock
// check -- recursion => incomplete

/** A long loop is no livelock; one that repeats a state without a switch point is. */
public class LongLoops {
  static volatile int progress;

  static long sum(int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) sum += i;
    return sum;
  }

  static int descend(int depth) {
    return descend(depth + 1) + 1;
  }

  public static void main(String[] args) throws Exception {
    Thread other = new Thread(() -> {
      switch (args[0]) {
        case "shared" -> { for (int i = 0; i < 20_000; i++) progress++; }
        case "local" -> { assert sum(5_000_000) > 0; }
        case "empty" -> { for (int i = 0; ; i = (i + 1) % 7) {} }
        default -> descend(0);
      }
    });
    other.start();
    if (args[0].equals("local")) assert sum(5_000_000) > 0;
    other.join();
  }
}
