package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.List;

/** Single assignment: the first write stands, and every read waits for it. */
final class SingleSpecification extends Specification {
  private final List<Call> readers = new ArrayList<>();
  private String value;

  @Override
  boolean heedsInterrupts(Op op) {
    return op.verb().equals("get");
  }

  @Override
  void arrive(Call call) {
    switch (call.op.verb()) {
      case "set" -> set(call);
      case "get" -> get(call);
      default -> throw call.op.unknown();
    }
  }

  private void set(Call call) {
    call.answer(value == null ? Op.OK : Op.REFUSED);
    value = value == null ? call.op.id() : value;
    while (!readers.isEmpty()) {
      readers.removeFirst().answer(value);
    }
  }

  private void get(Call call) {
    if (value != null) {
      call.answer(value);
    } else if (call.waits(() -> call.leave(readers))) {
      readers.add(call);
    }
  }

  @Override
  void check() {
    require(value == null || readers.isEmpty(), "nobody waits for a variable that is set");
  }
}
