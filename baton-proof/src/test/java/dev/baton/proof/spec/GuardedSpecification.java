package dev.baton.proof.spec;

import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.List;

/**
 * A region or a protected object around a stock, to which {@code add} adds and from which {@code
 * take n} takes when there is enough. Calls pass the door one at a time, first come, first served.
 */
final class GuardedSpecification extends Specification {
  /** What a call will do when it has passed the door. */
  private record Errand(Call call, Runnable action) {}

  private final List<Errand> door = new ArrayList<>();

  /** The calls that wait for their guards, oldest first. */
  private final List<Call> queued = new ArrayList<>();

  private int stock;

  @Override
  boolean heedsInterrupts(Op op) {
    return isGuarded(op);
  }

  private static boolean isGuarded(Op op) {
    return switch (op.verb()) {
      case "take", "requeue", "trap" -> true;
      case "add", "read" -> false;
      default -> throw op.unknown();
    };
  }

  @Override
  void arrive(Call call) {
    Errand errand = new Errand(call, () -> act(call));
    if (isGuarded(call.op) && !call.op.isTry()) {
      call.withdrawal =
          () -> {
            door.remove(errand);
            call.abandon();
          };
    }
    knock(errand);
  }

  private void knock(Errand errand) {
    door.add(errand);
    if (door.size() == 1) {
      errand.call.then(this::passDoor);
    }
  }

  private void passDoor() {
    require(queued.stream().noneMatch(this::mayGo), "E < W: queued calls go before new ones");
    door.getFirst().action.run();
    door.removeFirst();
    if (!door.isEmpty()) {
      door.getFirst().call.then(this::passDoor);
    }
  }

  private void act(Call call) {
    if (mayGo(call)) {
      runBody(call);
      for (Call next = oldestThatMayGo(); next != null; next = oldestThatMayGo()) {
        runBody(next);
      }
    } else if (call.waits(() -> knock(new Errand(call, () -> call.leave(queued))))) {
      queued.add(call);
    }
  }

  private Call oldestThatMayGo() {
    return queued.stream().filter(this::mayGo).findFirst().orElse(null);
  }

  private boolean mayGo(Call call) {
    return !isGuarded(call.op) || stock >= call.op.number();
  }

  private void runBody(Call call) {
    require(mayGo(call), "EWD 629: a body starts only when its guard is true");
    String verb = call.op.verb();
    String answer = verb.equals("trap") ? Op.THREW : String.valueOf(stock);
    stock +=
        switch (verb) {
          case "add" -> call.op.number();
          case "take", "requeue" -> -call.op.number();
          default -> 0;
        };
    queued.remove(call);
    // A caller that has given up is at the door again, and learns there that its body has run.
    door.replaceAll(e -> e.call == call ? new Errand(call, () -> call.answer(answer)) : e);
    if (door.stream().skip(1).noneMatch(errand -> errand.call == call)) {
      call.answer(answer);
    }
  }

  @Override
  void check() {
    require(oldestThatMayGo() == null, "EWD 629: no delay without cause");
  }
}
