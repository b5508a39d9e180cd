package dev.baton.check.analyse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The states and steps of a program, in primitive arrays. State 0 is the initial one.
 *
 * <p>It is built state by state, in the order of their numbers: {@link #addState}, then that
 * state's edges. While a search goes on, an edge may lead to a state that is not yet added. A state
 * in which the program has ended has no edges.
 */
public final class StateGraph {
  private final IntList firstEdges = new IntList();
  private final IntList situationOfState = new IntList();
  private final IntList targets = new IntList();
  private final IntList moveOfEdge = new IntList();
  private final Labels<Situation> situations = new Labels<>();
  private final Labels<Move> moves = new Labels<>();

  /** Begins the next state, and returns its number. */
  public int addState(Situation situation) {
    firstEdges.add(targets.size());
    situationOfState.add(situations.numberOf(situation));
    return firstEdges.size() - 1;
  }

  /** Adds an edge from the state that was added last. */
  public void addEdge(Move move, int target) {
    targets.add(target);
    moveOfEdge.add(moves.numberOf(move));
  }

  public int states() {
    return firstEdges.size();
  }

  public int edges() {
    return targets.size();
  }

  /** The edges of a state are numbered from this up to, but without, {@link #endEdge}. */
  public int firstEdge(int state) {
    return firstEdges.get(state);
  }

  public int endEdge(int state) {
    return state + 1 < states() ? firstEdges.get(state + 1) : edges();
  }

  public int target(int edge) {
    return targets.get(edge);
  }

  public Move move(int edge) {
    return moves.values.get(moveOfEdge.get(edge));
  }

  public Situation situation(int state) {
    return situations.values.get(situationOfState.get(state));
  }

  /** Stores each distinct label once. */
  private static final class Labels<T> {
    final List<T> values = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    int numberOf(T value) {
      Integer known = numbers.get(value);
      if (known != null) {
        return known;
      }
      numbers.put(value, values.size());
      values.add(value);
      return values.size() - 1;
    }
  }
}
