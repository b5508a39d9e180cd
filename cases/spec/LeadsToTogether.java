// check => starvation

import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** The trigger holds only in the orders where two independent writes overlap. */
public class LeadsToTogether {
  static volatile boolean left;
  static volatile boolean right;

  public static void main(String[] args) throws Exception {
    Spec.leadsTo("never both", () -> left && right, () -> false);
    Processes.par(() -> { left = true; left = false; }, () -> { right = true; right = false; });
  }
}
