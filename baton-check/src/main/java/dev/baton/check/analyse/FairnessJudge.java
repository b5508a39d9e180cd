package dev.baton.check.analyse;

import dev.baton.check.terms.Fairness;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Accepts a component if a run that takes each of its edges again and again is fair.
 *
 * <p>A thread that moves inside the component is treated fairly. Of the others, weak fairness minds
 * those that can move in all of its states, and then no part of it is fair either. Strong fairness
 * minds those that can move in any, and the states in which none of them can may still hold a fair
 * cycle.
 */
final class FairnessJudge implements Components.Judge {
  private final StateGraph graph;
  private final Fairness fairness;
  private final BitSet moved = new BitSet();
  private final BitSet able = new BitSet();
  private final BitSet wronged = new BitSet();

  FairnessJudge(StateGraph graph, Fairness fairness) {
    this.graph = graph;
    this.fairness = fairness;
  }

  @Override
  public boolean accepts(IntList members, int first, IntPredicate inner) {
    moved.clear();
    wronged.clear();
    for (int place = first; place < members.size(); place++) {
      Cancellation.poll(place);
      int state = members.get(place);
      able.clear();
      for (int edge = graph.firstEdge(state), end = graph.endEdge(state); edge < end; edge++) {
        Move move = graph.move(edge);
        if (!move.spurious()) {
          able.set(move.thread());
        }
        if (!moved.get(move.thread()) && inner.test(edge)) {
          moved.set(move.thread());
        }
      }
      if (fairness == Fairness.STRONG || place == first) {
        wronged.or(able);
      } else {
        wronged.and(able);
      }
    }
    wronged.andNot(moved);
    return !moved.isEmpty() && (fairness == Fairness.NONE || wronged.isEmpty());
  }

  @Override
  public boolean retries(int state) {
    return fairness == Fairness.STRONG
        && !moved.isEmpty()
        && !graph.ableThreads(state).intersects(wronged);
  }
}
