package dev.baton.check.analyse;

import java.util.function.IntPredicate;

/**
 * The strongly connected components of a part of the graph that a judge accepts.
 *
 * <p>The search is Gabow's path-based one, with its recursion unrolled. A judge may send some
 * states of a component back, to be split into components again without the others: that is the
 * refinement which strong fairness needs.
 */
final class Components {
  /** Decides on one component at a time. */
  interface Judge {
    /**
     * Whether a component is wanted.
     *
     * @param members its states are this list's values from {@code first} on
     * @param inner whether an edge from a member is usable and leads to a member
     */
    boolean accepts(IntList members, int first, IntPredicate inner);

    /** Whether a state of the component that was just refused may lie in a smaller one. */
    default boolean retries(int state) {
      return false;
    }
  }

  // A state's label is one of these three; or its place on the stack, counted from one; or, in an
  // accepted component, the complement of that component's root.
  private static final int UNSEEN = 0;
  private static final int OUTSIDE = Integer.MIN_VALUE;
  private static final int RETRY = Integer.MIN_VALUE + 1;

  private final StateGraph graph;
  private final IntPredicate usable;
  private final int[] labels;
  private boolean empty = true;

  /** Searches the states that pass one test, along the edges that pass another. */
  Components(StateGraph graph, IntPredicate states, IntPredicate usable, Judge judge) {
    this.graph = graph;
    this.usable = usable;
    labels = new int[graph.states()];
    for (int state = 0; state < labels.length; state++) {
      Cancellation.poll(state);
      labels[state] = states.test(state) ? RETRY : OUTSIDE;
    }
    Search search = new Search(judge);
    while (beginRound()) {
      for (int state = 0; state < labels.length; state++) {
        if (labels[state] == UNSEEN) {
          search.from(state);
        }
      }
    }
  }

  boolean isEmpty() {
    return empty;
  }

  /** Whether a state lies in an accepted component. */
  boolean contains(int state) {
    return labels[state] != OUTSIDE;
  }

  /** The test of whether an edge is usable and leads into the component of a state. */
  IntPredicate edgesInto(int member) {
    int label = labels[member];
    return edge -> usable.test(edge) && labels[graph.target(edge)] == label;
  }

  private boolean beginRound() {
    boolean any = false;
    for (int state = 0; state < labels.length; state++) {
      if (labels[state] == RETRY) {
        labels[state] = UNSEEN;
        any = true;
      }
    }
    return any;
  }

  private final class Search {
    private final Judge judge;

    /** The states that are seen and in no finished component. */
    private final IntList stack = new IntList();

    /** The places on the stack at which a component may still begin. */
    private final IntList roots = new IntList();

    private final IntList path = new IntList();
    private final IntList nextEdges = new IntList();
    private int steps;

    Search(Judge judge) {
      this.judge = judge;
    }

    void from(int start) {
      enter(start);
      while (path.size() > 0) {
        Cancellation.poll(steps++);
        int state = path.last();
        if (!descend(state)) {
          path.removeLast();
          nextEdges.removeLast();
          if (roots.last() == labels[state]) {
            roots.removeLast();
            finish(state);
          }
        }
      }
    }

    private void enter(int state) {
      stack.add(state);
      labels[state] = stack.size();
      roots.add(stack.size());
      path.add(state);
      nextEdges.add(graph.firstEdge(state));
    }

    /** Enters the next unseen successor of the last state on the path, if it has one. */
    private boolean descend(int state) {
      for (int edge = nextEdges.last(), end = graph.endEdge(state); edge < end; edge++) {
        int label = usable.test(edge) ? labels[graph.target(edge)] : OUTSIDE;
        if (label == UNSEEN) {
          nextEdges.set(nextEdges.size() - 1, edge + 1);
          enter(graph.target(edge));
          return true;
        }
        while (label > 0 && roots.last() > label) {
          roots.removeLast();
        }
      }
      return false;
    }

    private void finish(int root) {
      int first = labels[root] - 1;
      boolean accepted =
          judge.accepts(
              stack, first, edge -> usable.test(edge) && labels[graph.target(edge)] > first);
      empty &= !accepted;
      for (int place = first; place < stack.size(); place++) {
        int state = stack.get(place);
        labels[state] = accepted ? ~root : judge.retries(state) ? RETRY : OUTSIDE;
      }
      stack.truncate(first);
    }
  }
}
