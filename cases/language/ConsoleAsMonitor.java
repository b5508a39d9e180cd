// check -- out => deadlock
// check -- err => verified

/** Printing takes the stream's monitor, which the program can hold too. */
public class ConsoleAsMonitor {
  public static void main(String[] args) {
    var stream = args[0].equals("out") ? System.out : System.err;
    new Thread(() -> {
      synchronized (args) { stream.println("inside"); }
    }).start();
    synchronized (System.out) {
      synchronized (args) { System.out.println("too"); }
    }
  }
}
