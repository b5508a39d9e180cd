// check --waiting fifo -- monitor => overtaking
// check --waiting fifo -- atomic => overtaking
// check --waiting linear -- monitor => overtaking
// check --waiting fifo -- newcomer => overtaking
// check --fairness none -- alone => starvation
// check -- alone => verified
// check -- monitor => verified

import dev.baton.spec.Spec;
import java.util.concurrent.atomic.AtomicInteger;

/** A thread can be held up at a step on its own objects, and be overtaken there. */
public class GrantAfterOwnLock {
  static volatile int door;

  static void visit(boolean monitor) {
    for (int round = 0; round < 2; round++) {
      Spec.request();
      door = 1;
      if (monitor) {
        synchronized (new Object()) { Spec.granted(); }
      } else {
        new AtomicInteger().incrementAndGet();
        Spec.granted();
      }
    }
  }

  static void visitAlone() {
    while (true) {
      door = 1 - door;
      Spec.request();
      synchronized (new Object()) { Spec.granted(); }
    }
  }

  public static void main(String[] args) {
    if (args[0].equals("alone")) {
      new Thread(GrantAfterOwnLock::visitAlone).start();
      visitAlone();
    } else if (args[0].equals("newcomer")) {
      new Thread(Spec::granted).start();
      Spec.request();
      door = 1;
      door = 2;
      Spec.granted();
    } else {
      new Thread(() -> visit(args[0].equals("monitor"))).start();
      visit(args[0].equals("monitor"));
    }
  }
}
