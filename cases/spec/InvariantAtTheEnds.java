// check -- first => assertion
// check -- last => assertion
// check -- before => verified

import dev.baton.spec.Spec;

/** An invariant holds from where it is stated up to the program's last state. */
public class InvariantAtTheEnds {
  static volatile int n = 1;

  public static void main(String[] args) {
    if (!args[0].equals("first")) n = 0;
    Spec.invariant("zero", () -> n == 0);
    n = args[0].equals("last") ? 1 : 0;
  }
}
