// check -- outside => verified
// check -- nested => verified
// check -- holding => deadlock

import static dev.baton.process.Processes.parfor;

import dev.baton.spec.Spec;
import dev.baton.sync.Semaphore;

/** Waiting for halted processes to end is no deadlock. Waiting for what one of them holds is. */
public class HaltUnderPar {
  static final Semaphore mutex = new Semaphore(1);

  static void process(boolean haltsHolding) throws InterruptedException {
    while (true) {
      if (!haltsHolding) Spec.mayHalt();
      mutex.acquire();
      if (haltsHolding) Spec.mayHalt();
      mutex.release();
    }
  }

  public static void main(String[] args) throws Exception {
    if (args[0].equals("nested")) parfor(0, 2, i -> parfor(0, 1, j -> process(false)));
    else parfor(0, 2, i -> process(args[0].equals("holding")));
  }
}
