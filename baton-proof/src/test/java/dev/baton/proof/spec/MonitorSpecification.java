package dev.baton.proof.spec;

import dev.baton.monitor.Signalling;
import dev.baton.proof.script.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The thesis's monitor (in, rq, cq) with its transitions 3.12 to 3.19, held against the counters of
 * 3.1 and 3.2 and the grammar of 3.3. A discipline is a precedence among those who are ready.
 */
final class MonitorSpecification extends Specification {
  private static final char NOBODY = 0;

  /** A process in the ready queue, and the step with which it goes on inside. */
  private record Ready(Call call, int precedence, Runnable goOn) {}

  // The precedences of entering processes, signalled waiters and signallers. The greater is first.
  private final int e;
  private final int w;
  private final int s;

  private char in = NOBODY;
  private final List<Ready> rq = new ArrayList<>();
  private final List<Call> cq = new ArrayList<>();

  private int entered;
  private int left;
  private int becameReady;

  /** The condition's story: [ for a wait, ] for a signal that is heard, # for one ignored. */
  private final StringBuilder story = new StringBuilder();

  // The variables of the scripts' monitor.
  private int turns;
  private int excuses;

  MonitorSpecification(Signalling signalling) {
    String order =
        switch (signalling) {
          case CONTINUE -> "EW<S";
          case URGENT_WAIT -> "E<S<W";
          case WAIT -> "ES<W";
          case WAITERS_FIRST -> "E<W<S";
        };
    e = rank(order, 'E');
    w = rank(order, 'W');
    s = rank(order, 'S');
  }

  private static int rank(String order, char who) {
    return (int) order.chars().limit(order.indexOf(who)).filter(sign -> sign == '<').count();
  }

  @Override
  boolean heedsInterrupts(Op op) {
    return op.verb().equals("enter");
  }

  @Override
  void arrive(Call call) {
    String verb = call.op.verb();
    if (verb.equals("enter") == (in == call.process())) {
      call.answer(Op.REFUSED);
      return;
    }
    switch (verb) {
      case "enter" -> enter(call);
      case "leave" -> {
        call.answer(Op.OK);
        leave(); // 3.14 and 3.15
      }
      case "await" -> await(call);
      case "signal", "signalOnLeave", "signalAll" -> signal(call);
      default -> throw call.op.unknown();
    }
  }

  /** 3.12 and 3.13. */
  private void enter(Call call) {
    Runnable giveUp =
        () -> {
          unready(call);
          call.abandon();
        };
    if (in == NOBODY || call.waits(giveUp)) {
      ready(call, e, () -> call.answer(turns++));
    }
  }

  /** 3.18 and 3.19. */
  private void await(Call call) {
    if (excuses > 0) {
      excuses--;
      call.answer("excused");
    } else if (call.takeInterrupt()) {
      call.answer(Op.INTERRUPTED);
    } else {
      call.hasArrived = false; // An interrupt that comes before the next step stays pending.
      call.then(() -> suspend(call));
    }
  }

  private void suspend(Call call) {
    call.hasArrived = true;
    if (call.waits(() -> ready(call, e, () -> returnUnheard(call)))) {
      cq.add(call);
      cq.sort(Comparator.comparing(MonitorSpecification::priority));
      story.append('[');
      leave();
    }
  }

  private static int priority(Call waiter) {
    return waiter.op.argument().isEmpty() ? Integer.MAX_VALUE : waiter.op.number();
  }

  /** A waiter that gives up stays in the queue until it is inside, and then closes its bracket. */
  private void returnUnheard(Call waiter) {
    story.append(']');
    waiter.leave(cq);
  }

  /** 3.16 and 3.17. */
  private void signal(Call call) {
    boolean all = call.op.verb().equals("signalAll");
    excuses = all ? Short.MAX_VALUE : excuses + (cq.isEmpty() ? 1 : 0);
    if (cq.isEmpty()) {
      story.append('#');
      call.answer("ignored");
      return;
    }
    hear(cq.removeFirst());
    if (all && !cq.isEmpty()) {
      call.then(() -> signal(call)); // Others may come to the door between two of its signals.
    } else if (call.op.verb().equals("signalOnLeave")) {
      call.answer(turns++);
    } else {
      ready(call, s, () -> call.answer(turns++));
      leave();
    }
  }

  private void hear(Call waiter) {
    story.append(']');
    waiter.then(null);
    Ready signalled = new Ready(waiter, w, () -> waiter.answer(turns++));
    int place = rq.stream().map(Ready::call).toList().indexOf(waiter);
    if (place >= 0 && w == e) {
      rq.set(place, signalled);
    } else {
      unready(waiter);
      ready(waiter, w, signalled.goOn);
    }
  }

  private void ready(Call call, int precedence, Runnable goOn) {
    becameReady++;
    rq.add(new Ready(call, precedence, goOn));
    admit();
  }

  private void unready(Call call) {
    becameReady -= rq.removeIf(ready -> ready.call == call) ? 1 : 0;
  }

  private void leave() {
    left++;
    in = NOBODY;
    admit();
  }

  /** Lets in the oldest of those with the greatest precedence. */
  private void admit() {
    if (in == NOBODY && !rq.isEmpty()) {
      int greatest = rq.stream().mapToInt(Ready::precedence).max().orElseThrow();
      Ready next = rq.stream().filter(r -> r.precedence == greatest).findFirst().orElseThrow();
      rq.remove(next);
      entered++;
      in = next.call.process();
      next.goOn.run();
    }
  }

  @Override
  void check() {
    require(entered == left || entered == left + 1, "3.1: #enter is #leave or #leave + 1");
    require(entered == Math.min(becameReady, left + 1), "3.2: #enter = min(#ready, #leave + 1)");
    require(beginsASentence(story.toString()), "3.3: the grammar of heard and ignored signals");
  }

  /** Whether a story begins a sentence of S = #S | BS | nothing, where B = B[B] | nothing. */
  static boolean beginsASentence(String story) {
    String reduced = story;
    while (reduced.contains("[]")) {
      reduced = reduced.replace("[]", "");
    }
    return reduced.matches("#*\\[*");
  }
}
