// check -- marked => livelock
// check -- unmarked => verified

import dev.baton.spec.Spec;

/** While another thread goes on changing things, only a request shows that one is stuck. */
public class SpinBesideWork {
  static volatile boolean never;
  static volatile boolean tick;

  public static void main(String[] args) {
    new Thread(() -> { while (true) tick = !tick; }).start();
    if (args[0].equals("marked")) Spec.request();
    while (!never) {}
  }
}
