package dev.baton.proof.spec;

import dev.baton.proof.script.Op;

/** Actions happen one at a time. Each that adds answers with the number of those before it. */
final class AtomicSpecification extends Specification {
  private int added;

  @Override
  boolean heedsInterrupts(Op op) {
    return false;
  }

  @Override
  void arrive(Call call) {
    switch (call.op.verb()) {
      case "add" -> call.answer(added++);
      case "throw" -> call.answer(Op.THREW);
      default -> throw call.op.unknown();
    }
  }
}
