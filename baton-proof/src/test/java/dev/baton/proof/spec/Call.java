package dev.baton.proof.spec;

import dev.baton.proof.script.Form;
import dev.baton.proof.script.Op;
import java.util.List;
import java.util.function.BooleanSupplier;

/** One call, as a specification sees it. It is answered exactly once. */
final class Call {
  final Op op;

  /** How far the processes had come when the call was made, as a history counts it. */
  final int seen;

  /** Reads and clears the interrupt flag of the calling process. */
  private final BooleanSupplier interrupted;

  boolean hasArrived;
  String answer;

  /** The step that this call takes next, if it needs nobody for that. */
  Runnable next;

  /** The step by which this call gives up, if a timeout or an interrupt could make it. */
  Runnable withdrawal;

  Call(Op op, int seen, BooleanSupplier interrupted) {
    this.op = op;
    this.seen = seen;
    this.interrupted = interrupted;
  }

  char process() {
    return op.id().charAt(0);
  }

  boolean takeInterrupt() {
    return interrupted.getAsBoolean();
  }

  void answer(Object value) {
    Specification.require(answer == null, "a call is answered once");
    answer = value.toString();
    then(null);
  }

  /** Gives the call its next step, or none. Either way it can no longer give up. */
  void then(Runnable step) {
    next = step;
    withdrawal = null;
  }

  /** For a call that cannot happen now. Says whether it waits; if not, it has been answered. */
  boolean waits(Runnable giveUp) {
    if (op.isTry() || op.form() == Form.BARRED) {
      answer(op.isTry() ? Op.NO : Op.REFUSED);
      return false;
    }
    withdrawal = giveUp;
    return true;
  }

  /** Ends a call that has given up and has had no effect. An interrupt beats a timeout. */
  void abandon() {
    then(() -> answer(takeInterrupt() ? Op.INTERRUPTED : Op.NO));
  }

  /** Gives up by leaving a line. */
  void leave(List<Call> line) {
    line.remove(this);
    abandon();
  }
}
