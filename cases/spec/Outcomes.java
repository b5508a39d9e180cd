// check => verified

import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** Two processes that each add one twice can leave two, three or four. */
public class Outcomes {
  static volatile int n;

  public static void main(String[] args) throws Exception {
    Processes.parfor(0, 2, i -> {
      n = n + 1;
      n = n + 1;
    });
    Spec.outcome(n);
  }
}
