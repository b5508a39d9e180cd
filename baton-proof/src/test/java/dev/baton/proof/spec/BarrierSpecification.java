package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.List;

/** Calls pass in groups, in their order of arrival, as soon as a group is complete. */
final class BarrierSpecification extends Specification {
  private final int parties;
  private final List<Call> waiting = new ArrayList<>();
  private int passed;

  BarrierSpecification(int parties) {
    this.parties = parties;
  }

  @Override
  boolean heedsInterrupts(Op op) {
    return true;
  }

  @Override
  void arrive(Call call) {
    if (waiting.size() + 1 == parties) {
      waiting.add(call);
      for (; !waiting.isEmpty(); passed++) {
        waiting.removeFirst().answer(Op.OK);
      }
    } else if (call.waits(() -> call.leave(waiting))) {
      waiting.add(call);
    }
  }

  @Override
  void check() {
    int begun = passed + waiting.size();
    require(passed == begun - begun % parties, "as many whole groups pass as there are");
  }
}
