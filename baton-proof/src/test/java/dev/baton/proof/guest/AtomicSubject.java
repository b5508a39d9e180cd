package dev.baton.proof.guest;

import dev.baton.proof.script.Op;
import dev.baton.sync.Atomic;

final class AtomicSubject implements Subject {
  private final Atomic atomic = new Atomic();
  private int value;

  @Override
  public String perform(Op op) {
    return switch (op.verb()) {
      case "add" -> String.valueOf(atomic.call(() -> value++));
      case "throw" -> String.valueOf(atomic.call(() -> fail()));
      default -> throw op.unknown();
    };
  }

  private static int fail() {
    throw new ArithmeticException();
  }
}
