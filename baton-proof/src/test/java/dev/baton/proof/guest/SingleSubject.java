package dev.baton.proof.guest;

import dev.baton.proof.script.Op;
import dev.baton.sync.Single;

final class SingleSubject implements Subject {
  private final Single<String> single = new Single<>();

  @Override
  public String perform(Op op) throws InterruptedException {
    switch (op.verb()) {
      case "set" -> single.set(op.id());
      case "get" -> {
        if (op.isTimed()) {
          return single.tryGet(Op.timeout()).orElse(Op.NO);
        }
        return op.isTry() ? single.tryGet().orElse(Op.NO) : single.get();
      }
      default -> throw op.unknown();
    }
    return Op.OK;
  }
}
