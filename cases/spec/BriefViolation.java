// check -- volatile => assertion
// check -- plain => assertion
// check -- synchronized => assertion
// check -- monitor => verified
// check -- atomic => verified
// check -- protected => verified
// check -- region => verified

import dev.baton.monitor.Monitor;
import dev.baton.monitor.Protected;
import dev.baton.monitor.Region;
import dev.baton.spec.Spec;
import dev.baton.sync.Atomic;

/** An invariant sees a state that no other thread looks at, unless it lies inside an action. */
public class BriefViolation {
  static volatile int shared;
  static int plain;

  static void upAndDown() {
    shared = 1;
    shared = 0;
  }

  public static void main(String[] args) throws Exception {
    Spec.invariant("both are zero", () -> shared == 0 && plain == 0);
    switch (args[0]) {
      case "volatile" -> upAndDown();
      case "plain" -> {
        synchronized (BriefViolation.class) { plain = 1; }
        synchronized (BriefViolation.class) { plain = 0; }
      }
      case "synchronized" -> { synchronized (BriefViolation.class) { upAndDown(); } }
      case "monitor" -> new Monitor().run(() -> upAndDown());
      case "atomic" -> new Atomic().run(() -> upAndDown());
      case "protected" -> new Protected().run(() -> upAndDown());
      default -> new Region<>(args).run(unused -> upAndDown());
    }
  }
}
