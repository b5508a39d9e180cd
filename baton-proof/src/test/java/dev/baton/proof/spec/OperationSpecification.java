package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.List;

/** SR's operation: an invocation is served once, by the oldest accept that will take it. */
final class OperationSpecification extends Specification {
  private final List<Call> pending = new ArrayList<>();
  private final List<Call> servers = new ArrayList<>();
  private boolean destroyed;

  @Override
  boolean heedsInterrupts(Op op) {
    return op.verb().equals("call") || op.verb().equals("accept");
  }

  @Override
  void arrive(Call call) {
    if (destroyed && !call.op.verb().equals("destroy")) {
      call.answer(Op.CLOSED);
      return;
    }
    switch (call.op.verb()) {
      case "call", "send" -> invoke(call);
      case "accept" -> accept(call);
      case "destroy" -> destroy(call);
      default -> throw call.op.unknown();
    }
  }

  private void invoke(Call call) {
    boolean isSend = call.op.verb().equals("send");
    if (isSend) {
      call.answer(Op.OK);
    }
    Call server = servers.stream().filter(each -> takes(each, call)).findFirst().orElse(null);
    if (server != null) {
      meet(server, call);
    } else if (isSend || call.waits(() -> call.leave(pending))) {
      pending.add(call);
    }
  }

  private void accept(Call call) {
    Call invocation = pending.stream().filter(each -> takes(call, each)).findFirst().orElse(null);
    if (invocation != null) {
      meet(call, invocation);
    } else if (call.waits(() -> call.leave(servers))) {
      servers.add(call);
    }
  }

  private static boolean takes(Call server, Call invocation) {
    return invocation.op.id().startsWith(server.op.argument());
  }

  private void meet(Call server, Call invocation) {
    servers.remove(server);
    pending.remove(invocation);
    server.answer(invocation.op.id());
    if (invocation.op.verb().equals("call")) {
      invocation.answer(server.op.id());
    }
  }

  private void destroy(Call call) {
    destroyed = true;
    for (List<Call> line : List.of(pending, servers)) {
      line.stream().filter(each -> each.answer == null).forEach(each -> each.answer(Op.CLOSED));
      line.clear();
    }
    call.answer(Op.OK);
  }

  @Override
  void check() {
    require(
        servers.stream().noneMatch(server -> pending.stream().anyMatch(p -> takes(server, p))),
        "no accept waits while an invocation that it would take is pending");
  }
}
