package dev.baton.check.explore;

import dev.baton.check.analyse.Move;
import dev.baton.check.analyse.Situation;
import dev.baton.check.analyse.StateGraph;
import dev.baton.check.vm.Fingerprint;
import java.util.ArrayList;
import java.util.List;

/** What the sweeps of one pass have found between them. */
final class StateSpace {
  /** A state in which a thread is in a ring of threads that each wait for the next. */
  record Knot(int state, int slot) {}

  private static final int MOST_KNOTS = 64;

  /** To be read only while no sweep runs. */
  final StateGraph graph = new StateGraph();

  private final StateTable table = new StateTable();
  private final List<Knot> knots = new ArrayList<>();

  /** Returns a known state's number, or the complement of a new one's. */
  int add(Fingerprint state) {
    return table.add(state);
  }

  int states() {
    return table.size();
  }

  synchronized int transitions() {
    return graph.edges();
  }

  synchronized void addEdges(int state, Situation situation, List<Move> moves, int[] targets) {
    graph.addState(state, situation);
    for (int i = 0; i < moves.size(); i++) {
      graph.addEdge(moves.get(i), targets[i]);
    }
  }

  /**
   * Keeps the first knots, which are the nearest, and the latest, which are the likeliest to last.
   */
  synchronized void addKnot(int state, int slot) {
    if (knots.size() == MOST_KNOTS) {
      knots.remove(MOST_KNOTS / 2);
    }
    knots.add(new Knot(state, slot));
  }

  synchronized List<Knot> knots() {
    return List.copyOf(knots);
  }
}
