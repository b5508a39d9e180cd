package dev.baton.proof.guest;

import dev.baton.proof.script.Op;
import dev.baton.sync.ReadersWritersLock;

/** A start answers with the number of writes before it, a plain variable that must not race. */
final class ReadersWritersSubject implements Subject {
  private final ReadersWritersLock lock = new ReadersWritersLock();
  private int writes;

  @Override
  public String perform(Op op) throws InterruptedException {
    switch (op.verb()) {
      case "startRead" -> {
        return startRead(op) ? String.valueOf(writes) : Op.NO;
      }
      case "startWrite" -> {
        return startWrite(op) ? String.valueOf(writes++) : Op.NO;
      }
      case "endRead" -> lock.endRead();
      case "endWrite" -> lock.endWrite();
      default -> throw op.unknown();
    }
    return Op.OK;
  }

  private boolean startRead(Op op) throws InterruptedException {
    if (op.isTry() || op.isTimed()) {
      return op.isTry() ? lock.tryStartRead() : lock.tryStartRead(Op.timeout());
    }
    lock.startRead();
    return true;
  }

  private boolean startWrite(Op op) throws InterruptedException {
    if (op.isTry() || op.isTimed()) {
      return op.isTry() ? lock.tryStartWrite() : lock.tryStartWrite(Op.timeout());
    }
    lock.startWrite();
    return true;
  }
}
