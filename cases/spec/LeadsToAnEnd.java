// check -- answers => verified
// check -- ends => starvation
// check -- halts => starvation
// check -- answered-before => starvation

import dev.baton.spec.Spec;

/** An obligation must be met in a run that ends, too, and an earlier response does not count. */
public class LeadsToAnEnd {
  static volatile int phase;

  public static void main(String[] args) {
    Spec.leadsTo("one leads to two", () -> phase == 1, () -> phase == 2);
    if (args[0].equals("answered-before")) phase = 2;
    phase = 1;
    phase = 0;
    if (args[0].equals("halts")) Spec.mayHalt();
    if (args[0].equals("answers") || args[0].equals("halts")) phase = 2;
    phase = 0;
  }
}
