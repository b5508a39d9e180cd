package dev.baton.check.analyse;

import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds livelock, starvation, failed leads-to properties and overtaking in a complete graph.
 *
 * <p>An endless run ends up in one strongly connected component of the part of the graph where the
 * fault lasts: where a request is open and is not granted, say. So each question is a search for a
 * fair component of such a part, a shortest path to it, and a short fair cycle in it.
 *
 * <p>Both searches throw {@link java.util.concurrent.CancellationException} if their thread is
 * interrupted.
 */
public final class Liveness {
  private static final Comparator<Request> BY_THREAD =
      Comparator.comparingInt(Request::thread).thenComparing(Request::resource);

  // The phases of a run with regard to a leads-to property.
  private static final int CLEAR = 0;
  private static final int OBLIGED = 1;

  private final StateGraph graph;
  private final Fairness fairness;

  /** The moves that the runs in question may make. */
  private final Predicate<Move> allowed;

  private final IntPredicate usable;

  private Liveness(StateGraph graph, Fairness fairness, Predicate<Move> allowed) {
    this.graph = graph;
    this.fairness = fairness;
    this.allowed = allowed;
    usable = graph.edgesWhere(allowed);
  }

  /**
   * Finds a cycle from which, spurious wake-ups apart, there is no way out and no way to change
   * anything shared. A loop that can still be left, as when the program can end, is not one.
   */
  public static Optional<Finding> spinning(StateGraph graph) {
    IntPredicate real = graph.edgesWhere(move -> !move.spurious());
    IntPredicate changing = graph.edgesWhere(move -> !move.spurious() && move.changesShared());
    Components traps =
        new Components(
            graph,
            state -> !hasEdge(graph, state, changing) && !graph.isAtRest(state),
            real,
            (members, first, inner) -> {
              IntPredicate leaving = real.and(inner.negate());
              return IntStream.range(first, members.size())
                  .noneMatch(place -> hasEdge(graph, members.get(place), leaving));
            });
    return new Liveness(graph, Fairness.STRONG, move -> !move.spurious())
        .lasso(Finding.Kind.SPINNING, traps, null)
        .or(
            () ->
                new Liveness(graph, Fairness.STRONG, move -> true)
                    .lasso(Finding.Kind.SPINNING, traps, null));
  }

  /**
   * Finds a fault of the first {@link Finding.Kind} that has one, spinning apart. Any fault that
   * needs no spurious wake-up goes before all that need one.
   *
   * @param terminates whether every endless fair run is a fault
   */
  public static Optional<Finding> find(
      StateGraph graph, Fairness fairness, Waiting waiting, boolean terminates) {
    // Starting with all runs lets a correct program off with one search.
    Optional<Finding> any = new Liveness(graph, fairness, move -> true).first(waiting, terminates);
    if (any.filter(finding -> wakesSpuriously(graph, finding)).isEmpty()) {
      return any;
    }
    return new Liveness(graph, fairness, move -> !move.spurious())
        .first(waiting, terminates)
        .or(() -> any);
  }

  private Optional<Finding> first(Waiting waiting, boolean terminates) {
    List<Finding> findings = new ArrayList<>();
    for (Request request : requests()) {
      // If the cycle found here grants nothing, the next search finds a fault that goes first.
      Optional<Finding> starving = staysOpen(Finding.Kind.STARVATION, request, request::equals);
      if (starving.isPresent()) {
        findings.add(
            staysOpen(Finding.Kind.NO_PROGRESS, request, any -> true).orElse(starving.get()));
      }
    }
    if (terminates) {
      lasso(Finding.Kind.ENDLESS, fairComponents(state -> true, usable), null)
          .ifPresent(findings::add);
    }
    if (findings.isEmpty()) {
      properties().forEach(property -> unanswered(property).ifPresent(findings::add));
    }
    if (findings.isEmpty()) {
      findings.addAll(Overtaking.findAll(graph, waiting, usable));
    }
    return findings.stream()
        .min(Comparator.comparing(Finding::kind).thenComparingInt(Finding::length));
  }

  /** Finds a fair run in which, from some point on, a request is open and some are not granted. */
  private Optional<Finding> staysOpen(
      Finding.Kind kind, Request victim, Predicate<Request> refused) {
    // The open set alone will not do: one step can grant a request and make it again.
    Predicate<Move> grants =
        move ->
            move.marks().stream()
                .anyMatch(mark -> mark.kind() == Move.Kind.GRANTED && refused.test(mark.request()));
    return lasso(
        kind,
        fairComponents(
            graph.statesWhere(situation -> situation.open().contains(victim)),
            graph.edgesWhere(allowed.and(grants.negate()))),
        victim);
  }

  private Optional<Finding> unanswered(String property) {
    IntPredicate triggered = graph.statesWhere(state -> state.triggered().contains(property));
    IntPredicate answered = graph.statesWhere(state -> state.answered().contains(property));
    Components cycles = fairComponents(answered.negate(), usable);
    IntPredicate mayStay = state -> cycles.contains(state) || graph.isAtRest(state);
    Paths.Observer obligation =
        (phase, edge) -> {
          if (!usable.test(edge)) {
            return Paths.BARRED;
          }
          int state = graph.target(edge);
          if (answered.test(state) || (phase == CLEAR && !triggered.test(state))) {
            return CLEAR;
          }
          return mayStay.test(state) ? Paths.FOUND : OBLIGED;
        };
    boolean obligedAtOnce = triggered.test(0) && !answered.test(0);
    Optional<int[]> path =
        obligedAtOnce && mayStay.test(0)
            ? Optional.of(new int[0])
            : Paths.observed(graph, 0, obligedAtOnce ? OBLIGED : CLEAR, 2, obligation);
    return path.map(
        leadIn -> {
          int end = Paths.end(graph, leadIn);
          int[] cycle =
              graph.isAtRest(end) ? new int[0] : FairCycle.from(graph, cycles, fairness, end);
          return new Finding(Finding.Kind.LEADS_TO, leadIn, cycle, null, property);
        });
  }

  private Components fairComponents(IntPredicate states, IntPredicate edges) {
    return new Components(graph, states, edges, new FairnessJudge(graph, fairness));
  }

  /** The way to the nearest of some components, and a fair cycle in it. */
  private Optional<Finding> lasso(Finding.Kind kind, Components goals, @Nullable Request victim) {
    if (goals.isEmpty()) {
      return Optional.empty();
    }
    return Paths.toState(graph, 0, usable, goals::contains)
        .map(
            leadIn -> {
              int[] cycle = FairCycle.from(graph, goals, fairness, Paths.end(graph, leadIn));
              return new Finding(kind, leadIn, cycle, victim, "");
            });
  }

  // These two are sorted because the order of a set may differ from run to run.
  private List<Request> requests() {
    return graph.situations().stream()
        .flatMap(situation -> situation.open().stream())
        .distinct()
        .sorted(BY_THREAD)
        .toList();
  }

  private List<String> properties() {
    return graph.situations().stream()
        .flatMap(situation -> situation.triggered().stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static boolean hasEdge(StateGraph graph, int state, IntPredicate test) {
    for (int edge = graph.firstEdge(state), end = graph.endEdge(state); edge < end; edge++) {
      if (test.test(edge)) {
        return true;
      }
    }
    return false;
  }

  private static boolean wakesSpuriously(StateGraph graph, Finding finding) {
    return IntStream.concat(Arrays.stream(finding.leadIn()), Arrays.stream(finding.cycle()))
        .anyMatch(edge -> graph.move(edge).spurious());
  }
}
