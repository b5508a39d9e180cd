package dev.baton.check.analyse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** On random graphs the analysis agrees with brute force, and each run shows what it claims. */
class BruteForceTest {
  private static final int GRAPHS = Integer.getInteger("baton.graphs", 3000);

  @Test
  void findsTheFirstFaultAndPrefersNoSpuriousWakeUp() {
    Map<String, Integer> seen = new HashMap<>();
    for (int seed = 0; seed < GRAPHS; seed++) {
      StateGraph graph = RandomGraphs.of(seed);
      BruteForce plain = new BruteForce(graph, false);
      BruteForce all = new BruteForce(graph, true);
      Waiting waiting = Waiting.values()[seed % 3];
      boolean terminates = seed % 7 == 0;
      List<Object> verdicts = new ArrayList<>();
      for (Fairness fairness : Fairness.values()) {
        String label = "seed " + seed + " " + fairness;
        Set<Finding.Kind> faults = plain.faults(fairness, waiting, terminates);
        boolean needsSpurious = faults.isEmpty();
        if (needsSpurious) {
          faults = all.faults(fairness, waiting, terminates);
        }
        Optional<Finding> found = Liveness.find(graph, fairness, waiting, terminates);
        assertThat(found.map(Finding::kind)).as(label).isEqualTo(faults.stream().findFirst());
        if (found.isPresent()) {
          assertIsARun(graph, all, found.get(), fairness, needsSpurious, label);
          assertThat(showsItsFault(graph, all, found.get(), waiting)).as(label).isTrue();
          seen.merge(found.get().kind() + " " + needsSpurious, 1, Integer::sum);
        }
        verdicts.add(found.map(Finding::kind));
      }
      seen.merge("weak matters", verdicts.get(0).equals(verdicts.get(1)) ? 0 : 1, Integer::sum);
      seen.merge("strong matters", verdicts.get(1).equals(verdicts.get(2)) ? 0 : 1, Integer::sum);
    }
    assertThat(seen).hasSize(12).allSatisfy((what, times) -> assertThat(times).isGreaterThan(4));
  }

  @Test
  void findsAShortestOvertakingRun() {
    int overtaken = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      StateGraph graph = RandomGraphs.of(seed);
      BruteForce all = new BruteForce(graph, true);
      for (Waiting waiting : List.of(Waiting.LINEAR, Waiting.FIFO)) {
        List<Finding> findings = Overtaking.findAll(graph, waiting, edge -> true);
        assertThat(findings.stream().mapToInt(Finding::length).min().orElse(0))
            .as("seed %d %s", seed, waiting)
            .isEqualTo(all.stepsToOvertake(waiting));
        assertThat(findings).allMatch(finding -> showsItsFault(graph, all, finding, waiting));
        overtaken += findings.isEmpty() ? 0 : 1;
      }
    }
    assertThat(overtaken).isBetween(GRAPHS / 10, GRAPHS);
  }

  @Test
  void findsSpinning() {
    int spinning = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      StateGraph graph = RandomGraphs.of(seed);
      BruteForce all = new BruteForce(graph, true);
      Optional<Finding> found = Liveness.spinning(graph);
      assertThat(found.isPresent()).as("seed %d", seed).isEqualTo(all.spins());
      if (found.isPresent()) {
        boolean needsSpurious = !new BruteForce(graph, false).spins();
        assertIsARun(graph, all, found.get(), Fairness.STRONG, needsSpurious, "seed " + seed);
        assertThat(showsItsFault(graph, all, found.get(), Waiting.ANY)).isTrue();
        spinning++;
      }
    }
    assertThat(spinning).isBetween(GRAPHS / 20, GRAPHS / 2);
  }

  private static void assertIsARun(
      StateGraph graph,
      BruteForce judge,
      Finding finding,
      Fairness fairness,
      boolean needsSpurious,
      String label) {
    int state = 0;
    boolean spurious = false;
    for (int edge : run(finding)) {
      assertThat(judge.source(edge)).as(label).isEqualTo(state);
      spurious |= graph.move(edge).spurious();
      state = graph.target(edge);
    }
    assertThat(spurious).as(label).isEqualTo(needsSpurious);
    if (finding.cycle().length > 0) {
      assertThat(judge.source(finding.cycle()[0])).as(label).isEqualTo(state);
      assertThat(judge.isFair(list(finding.cycle()), fairness)).as(label).isTrue();
    }
  }

  private static boolean showsItsFault(
      StateGraph graph, BruteForce judge, Finding finding, Waiting waiting) {
    List<Integer> cycle = list(finding.cycle());
    boolean endless = !cycle.isEmpty();
    return switch (finding.kind()) {
      case SPINNING -> endless && judge.isTrapped(judge.source(cycle.getFirst()));
      case ENDLESS -> endless;
      case NO_PROGRESS ->
          endless && judge.staysOpen(cycle, finding.victim()) && judge.grants(cycle).isEmpty();
      case STARVATION -> judge.staysOpen(cycle, finding.victim()) && !judge.grants(cycle).isEmpty();
      case LEADS_TO -> {
        List<Integer> states = new ArrayList<>(List.of(0));
        run(finding).forEach(edge -> states.add(graph.target(edge)));
        yield (endless || judge.realEdges(states.getLast()).isEmpty())
            && cycle.stream().noneMatch(edge -> judge.isAnswered(graph.target(edge)))
            && states.reversed().stream()
                .takeWhile(state -> !judge.isAnswered(state))
                .anyMatch(state -> graph.situation(state).triggered().contains(finding.property()));
      }
      case OVERTAKING -> {
        Line line = Line.START;
        for (int edge : finding.leadIn()) {
          line = line.after(graph, edge, waiting);
        }
        yield !endless && line.overtaken().contains(finding.victim());
      }
    };
  }

  private static List<Integer> run(Finding finding) {
    List<Integer> edges = new ArrayList<>(list(finding.leadIn()));
    edges.addAll(list(finding.cycle()));
    return edges;
  }

  private static List<Integer> list(int[] edges) {
    return Arrays.stream(edges).boxed().toList();
  }
}
