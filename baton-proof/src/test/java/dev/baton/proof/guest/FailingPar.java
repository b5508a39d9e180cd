package dev.baton.proof.guest;

import dev.baton.process.Processes;
import dev.baton.spec.Spec;
import dev.baton.sync.Single;

/** A par in which one process fails, one waits for good and one interrupts the caller. */
public final class FailingPar {
  private FailingPar() {}

  /** Takes the classes to initialise. */
  public static void main(String[] arguments) throws Exception {
    Driver.prepare(arguments[0]);
    Thread caller = Thread.currentThread();
    boolean[] ended = new boolean[3];
    try {
      Processes.par(
          () -> {
            ended[0] = true;
            throw new ArithmeticException();
          },
          () -> {
            try {
              new Single<String>().get();
            } finally {
              ended[1] = true;
            }
          },
          () -> {
            caller.interrupt();
            ended[2] = true;
          });
      throw new AssertionError("a failure was lost");
    } catch (ArithmeticException first) {
      Spec.outcome("failure, interrupt pending: " + Thread.interrupted());
    } catch (InterruptedException first) {
      Spec.outcome("interrupt, failures suppressed: " + first.getSuppressed().length);
    }
    assert ended[0] && ended[1] && ended[2] : "par ended before its processes";
  }
}
