// check -- ends => assertion
// check -- halts => assertion
// check -- guarded => verified

import dev.baton.spec.Spec;

/** A process is at a critical mark for a while, even if that is the last thing that it does. */
public class CriticalAtTheEnd {
  static volatile boolean started;

  public static void main(String[] args) {
    Runnable process = () -> {
      started = true;
      if (args[0].equals("guarded")) synchronized (args) { Spec.critical(); }
      else Spec.critical();
      if (args[0].equals("halts")) Spec.mayHalt();
    };
    new Thread(process).start();
    new Thread(process).start();
  }
}
