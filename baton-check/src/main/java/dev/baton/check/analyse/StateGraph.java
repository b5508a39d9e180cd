package dev.baton.check.analyse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * The states and steps of a program, in primitive arrays. State 0 is the initial one.
 *
 * <p>It is built state by state: {@link #addState}, then that state's edges. While a search goes
 * on, an edge may lead to a state that is not yet added. A state in which the program has ended has
 * no edges.
 */
public final class StateGraph {
  private final IntList firstEdges = new IntList();
  private final IntList endEdges = new IntList();
  private final IntList situationOfState = new IntList();
  private final IntList targets = new IntList();
  private final IntList moveOfEdge = new IntList();
  private final Labels<Situation> situations = new Labels<>();
  private final Labels<Move> moves = new Labels<>();
  private int current;

  /** Begins the next state, and returns its number. */
  public int addState(Situation situation) {
    addState(states(), situation);
    return current;
  }

  /** Begins a state out of turn. The states before it have no edges until they are added too. */
  public void addState(int state, Situation situation) {
    int label = situations.numberOf(situation);
    while (states() <= state) {
      firstEdges.add(0);
      endEdges.add(0);
      situationOfState.add(label);
    }
    current = state;
    firstEdges.set(state, edges());
    endEdges.set(state, edges());
    situationOfState.set(state, label);
  }

  /** Adds an edge from the state that was added last. */
  public void addEdge(Move move, int target) {
    targets.add(target);
    moveOfEdge.add(moves.numberOf(move));
    endEdges.set(current, edges());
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
    return endEdges.get(state);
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

  /** Every distinct move, in the order of first use. */
  List<Move> moves() {
    return moves.values;
  }

  /** Every distinct situation, in the order of first use. */
  List<Situation> situations() {
    return situations.values;
  }

  /** Lifts a test of moves to edges. It is applied once to each distinct move known so far. */
  IntPredicate edgesWhere(Predicate<Move> test) {
    boolean[] passes = moves.tabulate(test);
    return edge -> passes[moveOfEdge.get(edge)];
  }

  /** Lifts a test of situations to states, as {@link #edgesWhere} does for moves. */
  IntPredicate statesWhere(Predicate<Situation> test) {
    boolean[] passes = situations.tabulate(test);
    return state -> passes[situationOfState.get(state)];
  }

  /** The threads that can move in a state, not counting spurious wake-ups. */
  BitSet ableThreads(int state) {
    BitSet able = new BitSet();
    for (int edge = firstEdge(state), end = endEdge(state); edge < end; edge++) {
      if (!move(edge).spurious()) {
        able.set(move(edge).thread());
      }
    }
    return able;
  }

  /** Whether nothing but a spurious wake-up can happen, so that a fair run may end here. */
  boolean isAtRest(int state) {
    for (int edge = firstEdge(state), end = endEdge(state); edge < end; edge++) {
      if (!move(edge).spurious()) {
        return false;
      }
    }
    return true;
  }

  /** Stores each distinct label once. */
  private static final class Labels<T> {
    private static final int RECENT = 1024;

    final List<T> values = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    /** The objects that were last asked about, by identity hash, and their numbers. */
    private final Object[] recent = new Object[RECENT];

    private final int[] recentNumbers = new int[RECENT];

    @SuppressWarnings("ReferenceEquality")
    int numberOf(T value) {
      int line = System.identityHashCode(value) & (RECENT - 1);
      if (recent[line] != value) {
        recent[line] = value;
        recentNumbers[line] = lookUp(value);
      }
      return recentNumbers[line];
    }

    private int lookUp(T value) {
      Integer known = numbers.get(value);
      if (known != null) {
        return known;
      }
      numbers.put(value, values.size());
      values.add(value);
      return values.size() - 1;
    }

    boolean[] tabulate(Predicate<T> test) {
      boolean[] passes = new boolean[values.size()];
      for (int number = 0; number < passes.length; number++) {
        passes[number] = test.test(values.get(number));
      }
      return passes;
    }
  }
}
