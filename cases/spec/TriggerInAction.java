// check -- stays => starvation
// check -- passes => verified

import dev.baton.monitor.Monitor;
import dev.baton.spec.Spec;

/** A trigger that holds only inside an action obliges nobody; one that outlasts it does. */
public class TriggerInAction {
  static volatile boolean alarm;

  public static void main(String[] args) throws Exception {
    Monitor monitor = new Monitor();
    Spec.leadsTo("answered", () -> alarm, () -> false);
    monitor.run(() -> {
      alarm = true;
      alarm = args[0].equals("stays");
    });
    monitor.run(() -> alarm = false);
  }
}
