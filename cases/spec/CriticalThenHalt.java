// check => verified

import dev.baton.spec.Spec;

/** A process that halts has left the critical mark. */
public class CriticalThenHalt {
  public static void main(String[] args) {
    Runnable process = () -> {
      synchronized (args) { Spec.critical(); }
      Spec.mayHalt();
    };
    new Thread(process).start();
    new Thread(process).start();
  }
}
