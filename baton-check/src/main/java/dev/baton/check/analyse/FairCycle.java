package dev.baton.check.analyse;

import dev.baton.check.terms.Fairness;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Builds one short turn of a fair cycle, inside a component that is known to hold one.
 *
 * <p>The walk goes to the nearest edge that settles what it owes to some thread, and home when it
 * owes nothing. A debt that is settled never comes back, so there are at most two searches for each
 * thread. (The shortest fair cycle is NP-hard to find.)
 */
final class FairCycle {
  private final StateGraph graph;
  private final Fairness fairness;
  private final IntList edges = new IntList();
  private final BitSet moved = new BitSet();

  /** The threads to which the walk so far, if repeated for ever, would be unfair. */
  private final BitSet owed;

  private int at;

  private FairCycle(StateGraph graph, Fairness fairness, int home) {
    this.graph = graph;
    this.fairness = fairness;
    owed = fairness == Fairness.NONE ? new BitSet() : graph.ableThreads(home);
    at = home;
  }

  /** The edges of a fair cycle from a state of an accepted component back to it. */
  static int[] from(StateGraph graph, Components components, Fairness fairness, int home) {
    FairCycle walk = new FairCycle(graph, fairness, home);
    IntPredicate inner = components.edgesInto(home);
    do {
      IntPredicate goal = walk.owed.isEmpty() ? edge -> graph.target(edge) == home : walk::settles;
      for (int edge : Paths.throughEdge(graph, walk.at, inner, goal).orElseThrow()) {
        walk.take(edge);
      }
    } while (walk.at != home || !walk.owed.isEmpty());
    return walk.edges.toArray();
  }

  private boolean settles(int edge) {
    if (owed.get(graph.move(edge).thread())) {
      return true;
    }
    if (fairness == Fairness.STRONG) {
      return false;
    }
    BitSet stillOwed = graph.ableThreads(graph.target(edge));
    stillOwed.and(owed);
    return !stillOwed.equals(owed);
  }

  private void take(int edge) {
    edges.add(edge);
    moved.set(graph.move(edge).thread());
    at = graph.target(edge);
    if (fairness == Fairness.STRONG) {
      owed.or(graph.ableThreads(at));
    } else {
      owed.and(graph.ableThreads(at));
    }
    owed.andNot(moved);
  }
}
