// check => verified

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** A mark in an entry's body belongs to the caller, whichever thread runs the body. */
public class MarksInAnotherThread {
  static boolean taken;

  public static void main(String[] args) throws Exception {
    Protected door = new Protected();
    Entry take = door.entry(() -> !taken);
    Processes.parfor(0, 2, i -> {
      while (true) {
        Spec.request();
        take.run(() -> {
          taken = true;
          Spec.granted();
        });
        door.run(() -> taken = false);
      }
    });
  }
}
