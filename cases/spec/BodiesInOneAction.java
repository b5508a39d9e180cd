// check => assertion

import dev.baton.monitor.Region;
import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** Two statements of a region are two steps, even if one thread runs both without letting go. */
public class BodiesInOneAction {
  public static void main(String[] args) throws Exception {
    int[] phase = {0};
    Region<int[]> region = new Region<>(phase);
    Spec.invariant("never one", () -> phase[0] != 1);
    Processes.par(
        () -> region.when(p -> p[0] == 1).run(p -> p[0] = 2),
        () -> region.run(p -> p[0] = 1));
  }
}
