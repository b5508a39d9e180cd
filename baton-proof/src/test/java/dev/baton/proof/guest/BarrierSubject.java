package dev.baton.proof.guest;

import dev.baton.proof.script.Op;
import dev.baton.sync.Barrier;

final class BarrierSubject implements Subject {
  private final Barrier barrier;

  BarrierSubject(int parties) {
    barrier = new Barrier(parties);
  }

  @Override
  public String perform(Op op) throws InterruptedException {
    if (op.isTry() || op.isTimed()) {
      return Op.answer(op.isTry() ? barrier.tryAwait() : barrier.tryAwait(Op.timeout()));
    }
    barrier.await();
    return Op.OK;
  }
}
