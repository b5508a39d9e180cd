package dev.baton.check.analyse;

import dev.baton.check.terms.Waiting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Watches a run for one rival being granted out of its turn, while one victim is in line.
 *
 * <p>Overtaking shows in a finite run, so fairness has no bearing on it. A rival that is granted
 * without having been in line counts as arriving at that moment. A request that closes without a
 * grant, because its thread has ended, leaves the line.
 */
final class Overtaking implements Paths.Observer {
  // A phase is a set of these facts.
  private static final int VICTIM_IN_LINE = 1;
  private static final int RIVAL_IN_LINE = 2;

  /** The victim is in line, and the rival may yet be granted once before it. */
  private static final int RIVAL_MAY_PASS = 4;

  private static final int PHASES = 8;

  private final StateGraph graph;
  private final Waiting waiting;
  private final Request victim;
  private final Request rival;
  private final IntPredicate usable;
  private final IntPredicate marked;
  private final IntPredicate victimOpen;
  private final IntPredicate rivalOpen;

  private Overtaking(
      StateGraph graph, Waiting waiting, Request victim, Request rival, IntPredicate usable) {
    this.graph = graph;
    this.waiting = waiting;
    this.victim = victim;
    this.rival = rival;
    this.usable = usable;
    marked = graph.edgesWhere(move -> !move.marks().isEmpty());
    victimOpen = graph.statesWhere(situation -> situation.open().contains(victim));
    rivalOpen = graph.statesWhere(situation -> situation.open().contains(rival));
  }

  /** A shortest run along usable edges for each victim and rival that have one. */
  static List<Finding> findAll(StateGraph graph, Waiting waiting, IntPredicate usable) {
    List<Finding> findings = new ArrayList<>();
    if (waiting == Waiting.ANY) {
      return findings;
    }
    List<Request> rivals = marked(graph, Move.Kind.GRANTED);
    for (Request victim : marked(graph, Move.Kind.IN_LINE)) {
      for (Request rival : rivals) {
        if (rival.resource().equals(victim.resource()) && !rival.equals(victim)) {
          Paths.observed(graph, 0, 0, PHASES, new Overtaking(graph, waiting, victim, rival, usable))
              .map(run -> new Finding(Finding.Kind.OVERTAKING, run, new int[0], victim, ""))
              .ifPresent(findings::add);
        }
      }
    }
    return findings;
  }

  private static List<Request> marked(StateGraph graph, Move.Kind kind) {
    return graph.moves().stream()
        .flatMap(move -> move.marks().stream())
        .filter(mark -> mark.kind() == kind)
        .map(Move.Mark::request)
        .distinct()
        .toList();
  }

  @Override
  public int after(int phase, int edge) {
    if (!usable.test(edge)) {
      return Paths.BARRED;
    }
    int next = phase;
    if (marked.test(edge)) {
      for (Move.Mark mark : graph.move(edge).marks()) {
        next = after(next, mark);
        if (next == Paths.FOUND) {
          return next;
        }
      }
    }
    if (has(next, VICTIM_IN_LINE) && !victimOpen.test(graph.target(edge))) {
      next &= RIVAL_IN_LINE;
    }
    if (has(next, RIVAL_IN_LINE) && !rivalOpen.test(graph.target(edge))) {
      next &= VICTIM_IN_LINE;
    }
    return next;
  }

  private int after(int phase, Move.Mark mark) {
    if (mark.kind() == Move.Kind.ENDED) {
      boolean freshRival = waiting == Waiting.LINEAR && mark.request().thread() == rival.thread();
      return freshRival && has(phase, VICTIM_IN_LINE) ? phase | RIVAL_MAY_PASS : phase;
    }
    if (mark.request().equals(victim)) {
      return mark.kind() == Move.Kind.GRANTED ? phase & RIVAL_IN_LINE : victimArrives(phase);
    }
    if (!mark.request().equals(rival)) {
      return phase;
    }
    if (mark.kind() == Move.Kind.IN_LINE) {
      // Linear waiting counts grants alone.
      return waiting == Waiting.FIFO ? phase | RIVAL_IN_LINE : phase;
    }
    boolean outOfTurn = has(phase, VICTIM_IN_LINE) && !has(phase, RIVAL_MAY_PASS);
    return outOfTurn ? Paths.FOUND : phase & VICTIM_IN_LINE;
  }

  private int victimArrives(int phase) {
    if (has(phase, VICTIM_IN_LINE)) {
      return phase;
    }
    boolean mayPass = waiting == Waiting.LINEAR || has(phase, RIVAL_IN_LINE);
    return phase | VICTIM_IN_LINE | (mayPass ? RIVAL_MAY_PASS : 0);
  }

  private static boolean has(int phase, int fact) {
    return (phase & fact) != 0;
  }
}
