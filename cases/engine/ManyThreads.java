// check -- twostage 100 => assertion
// check -- reorder 100 => assertion
// check -- last 50 => assertion
// check -- locks 60 => deadlock

/** Far too many states to finish, and a fault that needs only a switch or two. After SCTBench. */
public class ManyThreads {
  static final Object first = new Object();
  static final Object second = new Object();
  static volatile int a;
  static volatile int b;
  static int done;

  static void work(String kind) {
    switch (kind) {
      case "twostage" -> {
        synchronized (first) { a = 1; }
        synchronized (second) { b = 1; }
      }
      case "reorder" -> { a = 1; b = -1; }
      case "last" -> { a++; synchronized (first) { done++; } }
      default -> { a++; synchronized (first) { synchronized (second) { done++; } } }
    }
  }

  static void look(String kind) {
    switch (kind) {
      case "twostage" -> {
        int seen;
        synchronized (first) { seen = a; }
        synchronized (second) { assert seen == 0 || b == 1; }
      }
      case "reorder" -> { assert (a == 0 && b == 0) || (a == 1 && b == -1); }
      case "last" -> {}
      default -> { synchronized (second) { synchronized (first) { done++; } } }
    }
  }

  public static void main(String[] args) throws Exception {
    String kind = args[0];
    Thread[] threads = new Thread[Integer.parseInt(args[1])];
    for (int i = 0; i < threads.length; i++) {
      threads[i] = new Thread(i == threads.length - 1 ? () -> look(kind) : () -> work(kind));
      threads[i].start();
    }
    for (Thread thread : threads) thread.join();
    assert !kind.equals("last") || a == done;
  }
}
