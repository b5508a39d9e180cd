// check -- volatile => verified
// check --fairness none -- volatile => starvation
// check -- locked => starvation
// check --fairness strong -- locked => verified

import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** Each kind of fairness meets an obligation that the one below it does not. */
public class LeadsToByFairness {
  static volatile boolean done;
  static volatile boolean tick;

  public static void main(String[] args) throws Exception {
    Object lock = new Object();
    Spec.leadsTo("it gets done", () -> true, () -> done);
    Processes.par(
        () -> {
          while (true) synchronized (lock) { tick = !tick; }
        },
        () -> {
          if (args[0].equals("locked")) synchronized (lock) { done = true; }
          else done = true;
        });
  }
}
