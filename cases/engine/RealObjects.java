// check -- cached => assertion
// check -- locked => verified
// check -- unlocked => assertion
// check -- message => verified
// check -- cause => assertion
// check -- letters => verified

/** The JDK's own objects, which keep texts for later and take their own monitors. */
public class RealObjects {
  static volatile int tick;
  static String nothing;

  static void both(Runnable one, Runnable other) throws InterruptedException {
    Thread thread = new Thread(one);
    thread.start();
    other.run();
    thread.join();
  }

  public static void main(String[] args) throws InterruptedException {
    var text = new StringBuffer();
    switch (args[0]) {
      case "cached" -> {
        both(() -> text.append("a"), () -> { text.append("b"); tick++; tick++; });
        tick++;
        System.out.println(text.toString());
        tick++;
        assert text.toString().equals("ab");
      }
      case "locked" -> {
        both(() -> text.append("x"), () -> { synchronized (text) { text.append("a").append("b"); } });
        assert text.indexOf("ab") >= 0;
      }
      case "unlocked" -> {
        both(() -> text.append("x"), () -> text.append("a").append("b"));
        assert text.indexOf("ab") >= 0;
      }
      case "message" -> both(() -> tick++, () -> {
        try {
          nothing.length();
        } catch (NullPointerException e) {
          tick++;
          System.out.println(e.getMessage());
          tick++;
          System.out.println(e);
        }
      });
      case "cause" -> {
        var failure = new Exception();
        both(() -> { tick++; failure.initCause(new Error()); }, () -> { assert failure.getCause() == null; });
      }
      default -> { assert new StringBuilder("abc").chars().sum() == "abc".chars().sum(); }
    }
  }
}
