package dev.baton.check.analyse;

import static dev.baton.check.analyse.RandomGraphs.PROPERTY;

import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The definitions, applied to every set of edges that an endless run could take again and again. It
 * shares no code with the analysis.
 */
final class BruteForce {
  private final StateGraph graph;
  private final List<Integer> edges;
  private final Set<Integer> reachable;
  private final List<List<Integer>> loops = new ArrayList<>();

  BruteForce(StateGraph graph, boolean spurious) {
    this.graph = graph;
    edges = IntStream.range(0, graph.edges()).filter(e -> spurious || isReal(e)).boxed().toList();
    reachable = reach(Set.of(0), edges, state -> true);
    List<Integer> returning =
        edges.stream()
            .filter(edge -> reachable.contains(source(edge)))
            .filter(e -> reach(Set.of(graph.target(e)), edges, state -> true).contains(source(e)))
            .toList();
    for (int subset = 1; subset < 1 << returning.size(); subset++) {
      List<Integer> loop = new ArrayList<>();
      int sources = 0;
      int targets = 0;
      for (int bit = 0; bit < returning.size(); bit++) {
        if ((subset >> bit & 1) == 1) {
          loop.add(returning.get(bit));
          sources |= 1 << source(returning.get(bit));
          targets |= 1 << graph.target(returning.get(bit));
        }
      }
      if (sources == targets && isConnected(loop)) {
        loops.add(loop);
      }
    }
  }

  /** Every kind of fault that the graph has, spinning apart. */
  Set<Finding.Kind> faults(Fairness fairness, Waiting waiting, boolean terminates) {
    Set<Finding.Kind> faults = EnumSet.noneOf(Finding.Kind.class);
    Set<Integer> triggers = new HashSet<>(reachable);
    triggers.removeIf(s -> !graph.situation(s).triggered().contains(PROPERTY) || isAnswered(s));
    Set<Integer> obliged = reach(triggers, edges, state -> !isAnswered(state));
    if (obliged.stream().anyMatch(state -> realEdges(state).isEmpty())) {
      faults.add(Finding.Kind.LEADS_TO);
    }
    for (List<Integer> loop : loops) {
      if (!isFair(loop, fairness)) {
        continue;
      }
      if (terminates) {
        faults.add(Finding.Kind.ENDLESS);
      }
      if (RandomGraphs.REQUESTS.stream().anyMatch(request -> staysOpen(loop, request))) {
        faults.add(grants(loop).isEmpty() ? Finding.Kind.NO_PROGRESS : Finding.Kind.STARVATION);
      }
      if (obliged.containsAll(states(loop))) {
        faults.add(Finding.Kind.LEADS_TO);
      }
    }
    if (waiting != Waiting.ANY && stepsToOvertake(waiting) > 0) {
      faults.add(Finding.Kind.OVERTAKING);
    }
    return faults;
  }

  boolean spins() {
    return reachable.stream().anyMatch(this::isTrapped);
  }

  /** Whether something can always move from here on, and nothing shared can change. */
  boolean isTrapped(int state) {
    return reach(Set.of(state), edges.stream().filter(this::isReal).toList(), any -> true).stream()
        .map(this::realEdges)
        .allMatch(
            out -> !out.isEmpty() && out.stream().noneMatch(e -> graph.move(e).changesShared()));
  }

  /** The length of a shortest run that overtakes, or zero if none does. */
  int stepsToOvertake(Waiting waiting) {
    Set<Line> seen = new HashSet<>();
    List<Line> level = List.of(Line.START);
    for (int steps = 1; !level.isEmpty(); steps++) {
      List<Line> next = new ArrayList<>();
      for (Line line : level) {
        edges.stream()
            .filter(edge -> source(edge) == line.state())
            .map(edge -> line.after(graph, edge, waiting))
            .filter(seen::add)
            .forEach(next::add);
      }
      if (next.stream().anyMatch(line -> !line.overtaken().isEmpty())) {
        return steps;
      }
      level = next;
    }
    return 0;
  }

  boolean isFair(List<Integer> loop, Fairness fairness) {
    Set<Integer> states = states(loop);
    for (int thread = 0; thread < RandomGraphs.THREADS; thread++) {
      int able = 0;
      for (int state : states) {
        able += moves(realEdges(state), thread) ? 1 : 0;
      }
      boolean mustMove =
          switch (fairness) {
            case NONE -> false;
            case WEAK -> able == states.size();
            case STRONG -> able > 0;
          };
      if (mustMove && !moves(loop, thread)) {
        return false;
      }
    }
    return true;
  }

  boolean staysOpen(List<Integer> loop, Request request) {
    return !grants(loop).contains(request)
        && states(loop).stream().allMatch(state -> graph.situation(state).open().contains(request));
  }

  List<Request> grants(List<Integer> loop) {
    return loop.stream()
        .flatMap(edge -> graph.move(edge).marks().stream())
        .filter(mark -> mark.kind() == Move.Kind.GRANTED)
        .map(Move.Mark::request)
        .toList();
  }

  boolean isAnswered(int state) {
    return graph.situation(state).answered().contains(PROPERTY);
  }

  List<Integer> realEdges(int state) {
    return IntStream.range(graph.firstEdge(state), graph.endEdge(state))
        .filter(this::isReal)
        .boxed()
        .toList();
  }

  int source(int edge) {
    int state = 0;
    while (graph.endEdge(state) <= edge) {
      state++;
    }
    return state;
  }

  private boolean moves(List<Integer> some, int thread) {
    return some.stream().anyMatch(edge -> graph.move(edge).thread() == thread);
  }

  private boolean isReal(int edge) {
    return !graph.move(edge).spurious();
  }

  private boolean isConnected(List<Integer> loop) {
    Set<Integer> states = states(loop);
    return states.stream().allMatch(s -> reach(Set.of(s), loop, any -> true).equals(states));
  }

  private Set<Integer> states(List<Integer> loop) {
    Set<Integer> states = new HashSet<>();
    loop.forEach(edge -> states.add(source(edge)));
    return states;
  }

  private Set<Integer> reach(Set<Integer> from, List<Integer> along, IntPredicate within) {
    Set<Integer> reached = new HashSet<>(from);
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int edge : along) {
        if (reached.contains(source(edge)) && within.test(graph.target(edge))) {
          grew |= reached.add(graph.target(edge));
        }
      }
    }
    return reached;
  }
}
