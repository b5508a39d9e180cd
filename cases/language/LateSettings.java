// check -- daemon => exception
// check -- priority => assertion

/** Settings that are made after a thread's start come sooner or later in its life. */
public class LateSettings {
  static volatile int tick;

  public static void main(String[] args) {
    if (args[0].equals("daemon")) {
      Thread.ofPlatform().start(() -> System.out.println("hello")).setDaemon(true);
    } else {
      Thread.ofPlatform().start(() -> {
        tick++;
        assert Thread.currentThread().getPriority() == 1;
      }).setPriority(1);
    }
  }
}
