package dev.baton.proof.guest;

import dev.baton.monitor.Condition;
import dev.baton.monitor.Monitor;
import dev.baton.monitor.Signalling;
import dev.baton.proof.script.Op;

/**
 * A monitor with one condition. So that scripts end, a signal that is ignored excuses a later call
 * from waiting, and a signalAll excuses all. Whoever comes inside answers with its turn's number.
 */
final class MonitorSubject implements Subject {
  private final Monitor monitor;
  private final Condition condition;

  // Plain variables, which race unless the monitor excludes.
  private int turns;
  private int excuses;

  MonitorSubject(Signalling signalling) {
    monitor = new Monitor("m", signalling);
    condition = monitor.newCondition();
  }

  @Override
  public String perform(Op op) throws InterruptedException {
    return switch (op.verb()) {
      case "enter" -> enter(op) ? turn() : Op.NO;
      case "await" -> await(op);
      case "signal", "signalOnLeave", "signalAll" -> signal(op.verb());
      case "leave" -> {
        monitor.leave();
        yield Op.OK;
      }
      default -> throw op.unknown();
    };
  }

  private boolean enter(Op op) throws InterruptedException {
    if (op.isTry() || op.isTimed()) {
      return op.isTry() ? monitor.tryEnter() : monitor.tryEnter(Op.timeout());
    }
    monitor.enter();
    return true;
  }

  private String await(Op op) throws InterruptedException {
    condition.firstPriority(); // Refuses a caller that is outside.
    if (excuses > 0) {
      excuses--;
      return "excused";
    }
    if (op.isTimed()) {
      return condition.tryAwait(Op.timeout()) ? turn() : Op.NO;
    }
    if (op.argument().isEmpty()) {
      condition.await();
    } else {
      condition.await(op.number());
    }
    return turn();
  }

  private String signal(String verb) {
    boolean heard = condition.firstPriority().isPresent();
    if (verb.equals("signalAll")) {
      excuses = Short.MAX_VALUE;
      condition.signalAll();
    } else {
      excuses += heard ? 0 : 1;
      if (verb.equals("signal")) {
        condition.signal();
      } else {
        condition.signalOnLeave();
      }
    }
    return heard ? turn() : "ignored";
  }

  private String turn() {
    return String.valueOf(turns++);
  }
}
