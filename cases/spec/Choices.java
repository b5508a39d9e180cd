// check -- 0 => assertion
// check -- 11 => assertion
// check -- 12 => verified

import dev.baton.spec.Spec;

/** Every pair of choices is tried, and no value outside the bounds. */
public class Choices {
  public static void main(String[] args) {
    int value = 4 * Spec.choose(3) + Spec.choose(4) + Spec.choose(1);
    assert value != Integer.parseInt(args[0]);
  }
}
