package dev.baton.check.explore;

import dev.baton.check.analyse.Move;
import dev.baton.check.analyse.Paths;
import dev.baton.check.analyse.Situation;
import dev.baton.check.analyse.StateGraph;
import dev.baton.check.vm.Fingerprint;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the sweeps of one pass have found between them. */
final class StateSpace {
  /** To be read only while no sweep runs. */
  final StateGraph graph = new StateGraph();

  private final StateTable table = new StateTable();

  /** By slot: the states in which that thread is the first in a ring of waiting threads. */
  private final Map<Integer, BitSet> knots = new TreeMap<>();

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

  synchronized void addKnots(int state, BitSet slots) {
    slots.stream().forEach(slot -> knots.computeIfAbsent(slot, _ -> new BitSet()).set(state));
  }

  /** Once the graph is finished: the first state with a ring that is never broken, or -1. */
  synchronized int firstLastingKnot() {
    BitSet lasting = new BitSet();
    knots.forEach(
        (slot, states) -> {
          BitSet stuck = Paths.stuck(graph, slot);
          stuck.and(states);
          lasting.or(stuck);
        });
    return lasting.nextSetBit(0);
  }
}
