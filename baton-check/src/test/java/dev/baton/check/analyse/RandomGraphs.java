package dev.baton.check.analyse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Graphs so small that every set of their edges can be tried. */
final class RandomGraphs {
  static final int THREADS = 3;
  static final String PROPERTY = "served";
  static final List<Request> REQUESTS =
      List.of(new Request(0, ""), new Request(1, ""), new Request(2, ""), new Request(1, "other"));
  private static final int MOST_EDGES = 11;

  private RandomGraphs() {}

  /** Labels are drawn freely, so these graphs include every kind that a program can have. */
  static StateGraph of(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int states = 1 + random.nextInt(6);
    double open = random.nextInt(4) * 0.3;
    double marked = random.nextInt(4) * 0.1;
    double spurious = random.nextInt(3) * 0.15;
    boolean acyclic = random.nextInt(4) == 0;
    StateGraph graph = new StateGraph();
    for (int state = 0; state < states; state++) {
      Set<Request> requests = new HashSet<>();
      REQUESTS.stream().filter(request -> random.nextDouble() < open).forEach(requests::add);
      graph.addState(new Situation(requests, property(random, 0.15), property(random, 0.3)));
      int lowest = acyclic ? state + 1 : 0;
      int edges = lowest == states || random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3);
      for (int edge = 0; edge < edges && graph.edges() < MOST_EDGES; edge++) {
        graph.addEdge(
            new Move(
                random.nextInt(THREADS),
                edge,
                random.nextDouble() < spurious,
                random.nextInt(3) == 0,
                marks(random, marked)),
            random.nextInt(lowest, states));
      }
    }
    return graph;
  }

  private static Set<String> property(Random random, double chance) {
    return random.nextDouble() < chance ? Set.of(PROPERTY) : Set.of();
  }

  private static List<Move.Mark> marks(Random random, double chance) {
    List<Move.Mark> marks = new ArrayList<>();
    for (int draw = 0; draw < 6; draw++) {
      if (random.nextDouble() < chance) {
        Move.Kind kind = random.nextBoolean() ? Move.Kind.IN_LINE : Move.Kind.GRANTED;
        kind = random.nextInt(8) == 0 ? Move.Kind.ENDED : kind;
        marks.add(new Move.Mark(kind, REQUESTS.get(random.nextInt(REQUESTS.size()))));
      }
    }
    return marks;
  }
}
