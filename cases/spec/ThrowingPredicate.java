// check -- invariant => assertion
// check -- leadsTo => assertion

import dev.baton.spec.Spec;

/** A test that throws does not hold. */
public class ThrowingPredicate {
  static volatile String word = "word";

  public static void main(String[] args) {
    if (args[0].equals("invariant")) Spec.invariant("not empty", () -> !word.isEmpty());
    else Spec.leadsTo("empty at last", () -> word.isEmpty(), () -> true);
    word = null;
    word = "word";
  }
}
