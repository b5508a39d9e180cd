package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Many readers or one writer. Requests are granted in order, each as soon as it can be. */
final class ReadersWritersSpecification extends Specification {
  private final List<Call> line = new ArrayList<>();
  private final Set<Character> readers = new HashSet<>();
  private final Set<Character> writers = new HashSet<>();
  private int writes;

  @Override
  boolean heedsInterrupts(Op op) {
    return op.verb().startsWith("start");
  }

  @Override
  void arrive(Call call) {
    switch (call.op.verb()) {
      case "startRead", "startWrite" -> start(call);
      case "endRead", "endWrite" -> {
        call.answer(holdersLike(call).remove(call.process()) ? Op.OK : Op.REFUSED);
        grant();
      }
      default -> throw call.op.unknown();
    }
  }

  private void start(Call call) {
    line.add(call);
    grant();
    Runnable giveUp =
        () -> {
          call.leave(line);
          grant();
        };
    if (call.answer == null && !call.waits(giveUp)) {
      line.remove(call);
    }
  }

  private void grant() {
    while (!line.isEmpty() && writers.isEmpty() && (reads(line.getFirst()) || readers.isEmpty())) {
      Call first = line.removeFirst();
      holdersLike(first).add(first.process());
      first.answer(reads(first) ? writes : writes++);
    }
  }

  private static boolean reads(Call call) {
    return call.op.verb().endsWith("Read");
  }

  private Set<Character> holdersLike(Call call) {
    return reads(call) ? readers : writers;
  }

  @Override
  void check() {
    require(writers.isEmpty() || writers.size() + readers.size() == 1, "a writer is alone");
  }
}
