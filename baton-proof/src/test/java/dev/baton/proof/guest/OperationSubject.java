package dev.baton.proof.guest;

import dev.baton.proof.script.Op;
import dev.baton.resource.Acceptor;
import dev.baton.resource.Body;
import dev.baton.resource.DestroyedException;
import dev.baton.resource.Operation;
import dev.baton.resource.OperationResult;
import dev.baton.resource.Resource;

/** An operation of a resource. A call answers with its server's id, an accept with its caller's. */
final class OperationSubject extends Resource implements Subject {
  private final Operation<String, String> operation = operation("op");

  OperationSubject() {
    create(this);
  }

  @Override
  public String perform(Op op) throws InterruptedException {
    try {
      switch (op.verb()) {
        case "call" -> {
          return call(op);
        }
        case "accept" -> {
          return accept(op);
        }
        case "send" -> operation.send(op.id());
        case "destroy" -> destroy();
        default -> throw op.unknown();
      }
      return Op.OK;
    } catch (DestroyedException e) {
      return Op.CLOSED;
    }
  }

  private String call(Op op) throws InterruptedException {
    if (op.isTry()) {
      return word(operation.tryCall(op.id()));
    }
    return op.isTimed() ? word(operation.tryCall(op.id(), Op.timeout())) : operation.call(op.id());
  }

  /** With an argument, it accepts only that process's invocations. */
  private String accept(Op op) throws InterruptedException {
    String from = op.argument();
    String id = op.id();
    Acceptor<String, String> acceptor =
        from.isEmpty() ? operation : operation.suchThat(caller -> caller.startsWith(from));
    Body<String, String> body = _ -> id;
    if (op.isTry()) {
      return word(acceptor.tryAccept(body));
    }
    return op.isTimed() ? word(acceptor.tryAccept(body, Op.timeout())) : acceptor.accept(body);
  }

  private static String word(OperationResult<String> result) {
    if (result.isServed()) {
      return result.value();
    }
    return result.status() == OperationResult.Status.DESTROYED ? Op.CLOSED : Op.NO;
  }
}
