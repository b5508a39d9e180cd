package dev.baton.proof.guest;

import dev.baton.proof.script.Op;
import dev.baton.sync.Semaphore;

final class SemaphoreSubject implements Subject {
  private final Semaphore semaphore;

  SemaphoreSubject(int permits) {
    semaphore = new Semaphore(permits);
  }

  @Override
  public String perform(Op op) throws InterruptedException {
    switch (op.verb()) {
      case "acquire" -> {
        if (op.isTry()) {
          return Op.answer(semaphore.tryAcquire(op.number()));
        }
        if (op.isTimed()) {
          return Op.answer(semaphore.tryAcquire(op.number(), Op.timeout()));
        }
        semaphore.acquire(op.number());
      }
      case "release" -> semaphore.release(op.number());
      case "available" -> {
        return String.valueOf(semaphore.available());
      }
      default -> throw op.unknown();
    }
    return Op.OK;
  }
}
