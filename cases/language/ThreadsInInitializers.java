// check -- reference => verified
// check -- text => verified
// check -- instance => verified
// check -- lambda => deadlock
// check -- own => deadlock
// check -- early => race

/** A thread waits for a class's initialiser only if it uses a static member of that class. */
public class ThreadsInInitializers {
  static void work() {}

  static void runAndJoin(Runnable task) {
    Thread thread = new Thread(task);
    thread.start();
    try { thread.join(); } catch (InterruptedException e) { throw new AssertionError(e); }
  }

  static class Reference { static { runAndJoin(ThreadsInInitializers::work); } }

  static class Lambda { static { runAndJoin(() -> {}); } }

  static class Own {
    static { runAndJoin(Own::work); }
    static void work() {}
  }

  static class Text implements Runnable {
    static { runAndJoin(new Text()); }
    int count;
    public void run() { System.out.println("count " + count); }
  }

  static class Instance {
    static { new Instance().count(); }
    int count;
    void count() { runAndJoin(() -> count++); }
  }

  static class Early {
    static { new Early().begin(); }
    int size;
    void begin() {
      new Thread(() -> System.out.println(size)).start();
      size = 1;
    }
  }

  public static void main(String[] args) {
    switch (args[0]) {
      case "reference" -> new Reference();
      case "text" -> new Text();
      case "instance" -> new Instance();
      case "lambda" -> new Lambda();
      case "own" -> new Own();
      default -> new Early();
    }
  }
}
