// check => verified

import dev.baton.monitor.Monitor;
import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** A response is seen between two actions, although the monitor may never fall free. */
public class BusyMonitor {
  static boolean odd;

  public static void main(String[] args) throws Exception {
    Monitor monitor = new Monitor();
    Spec.leadsTo("it turns odd", () -> !odd, () -> odd);
    Spec.leadsTo("it turns even", () -> odd, () -> !odd);
    Processes.parfor(0, 3, i -> {
      while (true) monitor.run(() -> odd = !odd);
    });
  }
}
