// check -- between => assertion
// check -- within => verified

import static dev.baton.process.Processes.par;

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.spec.Spec;

// The second body always follows the first at once, on the same thread. An invariant sees the state
// between them, and not the states within one.

final Protected object = new Protected();
int level;
final Entry lower = object.entry(() -> level == 2);
final Entry raise = object.entry(() -> lower.count() == 1);

void main(String[] args) throws Exception {
  int forbidden = args[0].equals("between") ? 2 : 1;
  Spec.invariant("level", () -> level != forbidden);
  AtomicInteger switchPoint = new AtomicInteger();
  par(
      () -> lower.run(() -> level = 0),
      () -> raise.run(() -> {
        level++;
        switchPoint.incrementAndGet();
        level++;
      }));
}
