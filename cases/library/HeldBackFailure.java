// check -- exception waits => verified
// check -- exception spins => livelock
// check -- assertion spins => assertion

import static dev.baton.process.Processes.par;

import dev.baton.sync.Single;

/** A par holds a failure back until all its processes have ended, and one of them may never. */
public class HeldBackFailure {
  static volatile boolean tick;

  public static void main(String[] args) throws Exception {
    try {
      par(
          () -> {
            assert args[0].equals("exception");
            throw new ArithmeticException();
          },
          () -> {
            while (args[1].equals("spins")) tick = !tick;
            new Single<String>().get();
          });
      assert false;
    } catch (ArithmeticException expected) {
      assert expected.getSuppressed().length == 0;
    }
  }
}
