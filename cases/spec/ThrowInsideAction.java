// check => assertion

import dev.baton.monitor.Monitor;
import dev.baton.spec.Spec;

/** An action that has ended by throwing no longer hides what it wrote. */
public class ThrowInsideAction {
  static int n;

  public static void main(String[] args) throws Exception {
    Monitor monitor = new Monitor();
    Spec.invariant("zero", () -> n == 0);
    try {
      monitor.run(() -> {
        n = 1;
        throw new IllegalStateException();
      });
    } catch (IllegalStateException expected) {
      monitor.run(() -> n = 0);
    }
  }
}
