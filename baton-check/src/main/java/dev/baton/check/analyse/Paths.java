package dev.baton.check.analyse;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Breadth-first search, of the graph alone or in step with a small automaton. */
public final class Paths {
  /** An observer's answer that the path ends with this edge. */
  static final int FOUND = -1;

  /** An observer's answer that the path may not take this edge. */
  static final int BARRED = -2;

  /** An automaton that reads a path edge by edge. Its own states are called phases. */
  @FunctionalInterface
  interface Observer {
    /** Returns the phase after an edge, or {@link #FOUND}, or {@link #BARRED}. */
    int after(int phase, int edge);
  }

  private Paths() {}

  /**
   * The edges of a shortest known path from state 0, without a spurious wake-up if there is such a
   * path. The graph may be unfinished, and the target not yet added.
   *
   * @throws IllegalArgumentException if no known path leads there
   * @throws java.util.concurrent.CancellationException if this thread is interrupted
   */
  public static int[] shortest(StateGraph graph, int target) {
    IntPredicate goal = state -> state == target;
    return toState(graph, 0, graph.edgesWhere(move -> !move.spurious()), goal)
        .or(() -> toState(graph, 0, edge -> true, goal))
        .orElseThrow(() -> new IllegalArgumentException("no known path to state " + target));
  }

  /** The states from which a thread can never move again, but for spurious wake-ups. */
  public static BitSet stuck(StateGraph graph, int thread) {
    IntPredicate usable = graph.edgesWhere(move -> !move.spurious());
    IntPredicate own = graph.edgesWhere(move -> move.thread() == thread);
    int states = graph.states();
    BitSet stuck = new BitSet(states);
    stuck.set(0, states);
    // Most edges lead to higher numbers and some to lower ones, so the sweeps change direction.
    boolean changed = true;
    for (boolean down = true; changed; down = !down) {
      changed = false;
      for (int i = 0; i < states; i++) {
        Cancellation.poll(i);
        int state = down ? states - 1 - i : i;
        for (int edge = graph.firstEdge(state);
            stuck.get(state) && edge < graph.endEdge(state);
            edge++) {
          if (usable.test(edge) && (own.test(edge) || !stuck.get(graph.target(edge)))) {
            stuck.clear(state);
            changed = true;
          }
        }
      }
    }
    return stuck;
  }

  /** A shortest path, perhaps empty, along usable edges to a goal state. */
  static Optional<int[]> toState(
      StateGraph graph, int start, IntPredicate usable, IntPredicate goal) {
    return goal.test(start)
        ? Optional.of(new int[0])
        : throughEdge(graph, start, usable, edge -> goal.test(graph.target(edge)));
  }

  /** A shortest path along usable edges whose last one is a goal edge. */
  static Optional<int[]> throughEdge(
      StateGraph graph, int start, IntPredicate usable, IntPredicate goal) {
    return observed(
        graph,
        start,
        0,
        1,
        (phase, edge) -> !usable.test(edge) ? BARRED : goal.test(edge) ? FOUND : 0);
  }

  /** A shortest path on which an observer, with phases below a bound, answers {@link #FOUND}. */
  static Optional<int[]> observed(
      StateGraph graph, int start, int startPhase, int phases, Observer observer) {
    int states = graph.states();
    if (start >= states) {
      return Optional.empty();
    }
    // A node is a state and a phase. The queue is kept whole, for it is also the search tree.
    BitSet seen = new BitSet(Math.multiplyExact(states, phases));
    IntList queue = new IntList();
    IntList parents = new IntList();
    IntList arrivals = new IntList();
    queue.add(start * phases + startPhase);
    parents.add(0);
    arrivals.add(0);
    seen.set(queue.get(0));
    for (int head = 0; head < queue.size(); head++) {
      Cancellation.poll(head);
      int state = queue.get(head) / phases;
      int phase = queue.get(head) % phases;
      for (int edge = graph.firstEdge(state), end = graph.endEdge(state); edge < end; edge++) {
        int nextPhase = observer.after(phase, edge);
        if (nextPhase == FOUND) {
          return Optional.of(walkBack(parents, arrivals, head, edge));
        }
        int target = graph.target(edge);
        int node = target * phases + nextPhase;
        if (nextPhase != BARRED && target < states && !seen.get(node)) {
          seen.set(node);
          queue.add(node);
          parents.add(head);
          arrivals.add(edge);
        }
      }
    }
    return Optional.empty();
  }

  /** The state in which a path from state 0 ends. */
  static int end(StateGraph graph, int[] path) {
    return path.length == 0 ? 0 : graph.target(path[path.length - 1]);
  }

  private static int[] walkBack(IntList parents, IntList arrivals, int from, int lastEdge) {
    int length = 1;
    for (int at = from; at != 0; at = parents.get(at)) {
      length++;
    }
    int[] path = new int[length];
    path[--length] = lastEdge;
    for (int at = from; at != 0; at = parents.get(at)) {
      path[--length] = arrivals.get(at);
    }
    return path;
  }
}
