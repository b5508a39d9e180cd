// check -- invariant => assertion
// check -- leadsTo => starvation

import dev.baton.spec.Spec;

/** Properties that share a name, as those stated in a loop do, are each checked by itself. */
public class SameNameTwice {
  static volatile int n;

  public static void main(String[] args) {
    for (int value = 1; value <= 3; value++) {
      int mine = value;
      if (args[0].equals("invariant")) Spec.invariant("n", () -> mine != 2 || n != 1);
      else Spec.leadsTo("n", () -> n == 0, () -> mine != 2 && n == 1);
    }
    n = 1;
  }
}
