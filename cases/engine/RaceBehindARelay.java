// check -- after => race
// check -- before => verified

/** The two writes are never in consecutive steps: a third thread's steps always come between. */
public class RaceBehindARelay {
  static volatile boolean first;
  static volatile boolean second;
  static int data;

  public static void main(String[] args) {
    boolean before = args[0].equals("before");
    new Thread(() -> {
      if (before) data = 1;
      first = true;
      if (!before) data = 1;
    }).start();
    new Thread(() -> {
      while (!first) {}
      second = true;
    }).start();
    while (!second) {}
    data = 2;
  }
}
