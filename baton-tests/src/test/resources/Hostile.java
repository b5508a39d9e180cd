import java.util.concurrent.CountDownLatch;

/** Puts markup, quotes and escape codes wherever a report shows the user's text. */
public class Hostile {
  static final String TEXT = "</script><img src=x>\"\\N&lt;\033[2J{{data}}";
  static volatile String value = "";

  public static void main(String[] args) throws Exception {
    dev.baton.spec.Spec.outcome(TEXT);
    Thread thread = new Thread(() -> {
      value = TEXT; // </pre><!--<script>
      System.out.println(TEXT);
      try {
        new CountDownLatch(1).await();
      } catch (InterruptedException e) {
        throw new AssertionError(e);
      }
    }, TEXT);
    thread.start();
    thread.join();
  }
}
