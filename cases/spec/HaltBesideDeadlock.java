// check => deadlock

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

/** A halted process excuses its parent's wait, but not a sibling's. */
public class HaltBesideDeadlock {
  public static void main(String[] args) throws Exception {
    Processes.par(() -> { while (true) Spec.mayHalt(); }, () -> new Semaphore(0).acquire());
  }
}
