// check -- monitor => assertion
// check -- atomic => assertion
// check -- protected => assertion
// check -- region => assertion

import dev.baton.monitor.Monitor;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Region;
import dev.baton.spec.Spec;
import dev.baton.sync.Atomic;

/** Two actions of one thread are two steps, though no other thread knows of the construct. */
public class BackToBack {
  static int n;

  public static void main(String[] args) throws Exception {
    Monitor monitor = new Monitor();
    Atomic atomic = new Atomic();
    Protected object = new Protected();
    Region<String> region = new Region<>("");
    Spec.invariant("zero", () -> n == 0);
    for (int turn = 0; turn < 2; turn++) {
      switch (args[0]) {
        case "monitor" -> monitor.run(() -> n ^= 1);
        case "atomic" -> atomic.run(() -> n ^= 1);
        case "protected" -> object.run(() -> n ^= 1);
        default -> region.run(unused -> n ^= 1);
      }
    }
  }
}
