package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * Thesis 2.1 and 2.2. An acquire that gives up is struck from the record, as if it had never begun.
 */
final class SemaphoreSpecification extends Specification {
  private final int s0;

  /** The acquires in the order in which they began. Their number is iP. */
  private final List<Call> acquires = new ArrayList<>();

  private int cP;
  private int cV;

  SemaphoreSpecification(int s0) {
    this.s0 = s0;
  }

  @Override
  boolean heedsInterrupts(Op op) {
    return op.verb().equals("acquire");
  }

  @Override
  void arrive(Call call) {
    switch (call.op.verb()) {
      case "acquire" -> acquire(call);
      case "release" -> {
        cV += call.op.number();
        call.answer(Op.OK);
        complete();
      }
      case "available" -> call.answer(s0 + cV - permitsOfFirst(cP));
      default -> throw call.op.unknown();
    }
  }

  private void acquire(Call call) {
    acquires.add(call);
    complete();
    Runnable giveUp =
        () -> {
          call.leave(acquires);
          complete();
        };
    if (call.answer == null && !call.waits(giveUp)) {
      acquires.remove(call);
    }
  }

  /** Completes the longest run of acquires, from the first on, for which there are permits. */
  private void complete() {
    while (cP < acquires.size() && permitsOfFirst(cP + 1) <= s0 + cV) {
      acquires.get(cP++).answer(Op.OK);
    }
  }

  private int permitsOfFirst(int count) {
    return acquires.stream().limit(count).mapToInt(call -> call.op.number()).sum();
  }

  @Override
  void check() {
    int iP = acquires.size();
    if (acquires.stream().allMatch(call -> call.op.number() == 1)) {
      require(cP == Math.min(iP, s0 + cV), "2.1: cP = min(iP, s0 + cV)");
    }
    for (int i = 1; i < iP; i++) {
      require(
          acquires.get(i).answer == null || acquires.get(i - 1).answer != null,
          "2.2: an acquire ends only if the one before it has");
    }
  }
}
