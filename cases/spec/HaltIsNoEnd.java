// check => verified

import dev.baton.process.Processes;
import dev.baton.spec.Spec;

/** A process that has halted has not ended: neither its finally block nor its parent goes on. */
public class HaltIsNoEnd {
  static boolean finished;

  public static void main(String[] args) throws Exception {
    Processes.par(() -> {
      try {
        Spec.mayHalt();
        finished = true;
      } finally {
        assert finished;
      }
    });
    assert finished;
  }
}
