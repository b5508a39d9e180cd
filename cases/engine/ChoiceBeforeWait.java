// check -- spec => deadlock
// check -- random => deadlock
// check -- monitor => deadlock

import dev.baton.spec.Spec;
import java.util.Random;
import java.util.concurrent.CountDownLatch;

/** A thread that has chosen to wait cannot take its choice back. */
public class ChoiceBeforeWait {
  static boolean choose(String how) {
    return how.equals("spec") ? Spec.choose(2) == 0 : new Random().nextBoolean();
  }

  public static void main(String[] args) throws InterruptedException {
    choose(args[0]); // So that the next choice begins a step.
    if (args[0].equals("monitor")) {
      synchronized (args) {
        Thread other = new Thread(() -> {
          choose("spec");
          if (choose("spec")) synchronized (args) {}
        });
        other.start();
        other.join();
      }
    } else if (choose(args[0])) {
      new CountDownLatch(1).await();
    }
  }
}
