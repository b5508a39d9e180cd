// check -- neverThrows => assertion
// check -- alwaysThrows => assertion
// check -- either => verified

import static dev.baton.process.Processes.par;

/** A par that is interrupted just before its last process ends may throw, or leave it pending. */
public class InterruptedPar {
  public static void main(String[] args) {
    Thread parent = Thread.currentThread();
    try {
      par(() -> parent.interrupt());
      assert Thread.interrupted() && !args[0].equals("alwaysThrows");
    } catch (InterruptedException thrown) {
      assert !Thread.interrupted() && !args[0].equals("neverThrows");
    }
  }
}
