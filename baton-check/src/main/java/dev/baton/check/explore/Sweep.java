package dev.baton.check.explore;

import dev.baton.check.analyse.Move;
import dev.baton.check.analyse.StateGraph;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Fingerprint;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Version;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Visits every state once, and builds the graph.
 *
 * <p>It begins breadth first, which gives small programs their shortest traces. Later it stays in
 * one neighbourhood for a while, since moving the machine costs as much as the way is long.
 */
final class Sweep {
  private static final int BREADTH_FIRST_STATES = 50_000;
  private static final int NEIGHBOURHOOD = 256;

  /** A state that has a number, but whose steps have not been tried. */
  private record Pending(int number, Version version) {}

  final StateGraph graph = new StateGraph();

  private final Machine machine;
  private final Examiner examiner;
  private final StateTable table = new StateTable();
  private final Deque<Pending> frontier = new ArrayDeque<>();
  private final Deque<Pending> nearby = new ArrayDeque<>();
  private final List<Move> moves = new ArrayList<>();
  private final List<Integer> targets = new ArrayList<>();
  private final Examiner.Successors successors = this::addSuccessor;
  private int visitsNearby;

  /** The number of the state that was visited last. */
  int current;

  Sweep(Machine machine, Examiner examiner, Version initial) {
    this.machine = machine;
    this.examiner = examiner;
    frontier.add(new Pending(table.add(machine.moveTo(initial)), initial));
  }

  int states() {
    return table.size();
  }

  boolean isComplete() {
    return frontier.isEmpty() && nearby.isEmpty();
  }

  /** Visits one more state. */
  Examiner.Verdict visitNext() {
    Pending state = next();
    current = state.number;
    Fingerprint restored = machine.moveTo(state.version);
    if (!table.matches(current, restored)) {
      throw new UncheckableException("it changes something that the checker cannot set back");
    }
    moves.clear();
    targets.clear();
    Examiner.Verdict verdict = examiner.examine(successors);
    graph.addState(current, examiner.situation);
    for (int i = 0; i < moves.size(); i++) {
      graph.addEdge(moves.get(i), targets.get(i));
    }
    return verdict;
  }

  private Pending next() {
    if (!nearby.isEmpty()
        && table.size() > BREADTH_FIRST_STATES
        && ++visitsNearby < NEIGHBOURHOOD) {
      return nearby.remove();
    }
    visitsNearby = 0;
    while (!nearby.isEmpty()) {
      frontier.add(nearby.remove());
    }
    return frontier.remove();
  }

  private void addSuccessor(Attempt step) {
    int known = table.size();
    int number = table.add(machine.fingerprint());
    moves.add(step.move());
    targets.add(number);
    if (number == known) {
      nearby.add(new Pending(number, machine.keep()));
    } else {
      machine.drop();
    }
  }
}
