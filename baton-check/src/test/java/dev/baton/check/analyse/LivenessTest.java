package dev.baton.check.analyse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LivenessTest {
  private static final Request VICTIM = new Request(0, "");
  private static final Situation WAITING = new Situation(Set.of(VICTIM), Set.of(), Set.of());

  @Test
  void aPathMayEndInAStateThatIsNotYetAdded() {
    StateGraph graph = new StateGraph();
    assertThat(Paths.shortest(graph, 0)).isEmpty();
    graph.addState(Situation.PLAIN);
    graph.addEdge(step(0), 2);
    graph.addEdge(step(1), 1);
    graph.addState(Situation.PLAIN);
    graph.addEdge(step(0), 2);
    graph.addEdge(step(1), 3);

    assertThat(Paths.shortest(graph, 2)).containsExactly(0);
    assertThat(Paths.shortest(graph, 3)).containsExactly(1, 3);
    assertThatIllegalArgumentException().isThrownBy(() -> Paths.shortest(graph, 4));
  }

  @Test
  void aPathWakesSpuriouslyOnlyIfItMust() {
    Move wakeUp = new Move(0, 0, true, false, List.of());
    StateGraph graph = new StateGraph();
    graph.addState(Situation.PLAIN);
    graph.addEdge(wakeUp, 2);
    graph.addEdge(wakeUp, 3);
    graph.addEdge(step(1), 1);
    graph.addState(Situation.PLAIN);
    graph.addEdge(step(1), 2);

    assertThat(Paths.shortest(graph, 2)).containsExactly(2, 3);
    assertThat(Paths.shortest(graph, 3)).containsExactly(1);
  }

  @Test
  void aFairCycleGivesEachOfManyThreadsOneStep() {
    StateGraph graph = new StateGraph();
    graph.addState(WAITING);
    for (int thread = 0; thread < 200; thread++) {
      graph.addEdge(step(thread), 0);
    }

    Finding finding = Liveness.find(graph, Fairness.WEAK, Waiting.ANY, false).orElseThrow();

    assertThat(finding.cycle()).hasSize(200).doesNotHaveDuplicates();
  }

  @Test
  void aDeepGraphNeedsNoDeepStack() {
    Finding finding = Liveness.find(ring(300_000), Fairness.WEAK, Waiting.ANY, false).orElseThrow();

    assertThat(finding.kind()).isEqualTo(Finding.Kind.NO_PROGRESS);
    assertThat(finding.cycle().length).isEqualTo(300_000);
  }

  @Test
  void anInterruptStopsTheAnalysis() {
    StateGraph graph = ring(10);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Liveness.find(graph, Fairness.WEAK, Waiting.ANY, false))
          .isInstanceOf(CancellationException.class);
      assertThatThrownBy(() -> Liveness.spinning(graph)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  /** Eight threads that each count round a ring of their own; the last can be refused for ever. */
  @Test
  @Tag("long")
  void analysesTenMillionStates() {
    int[] sizes = {8, 8, 8, 8, 7, 7, 7, 7};
    Request last = new Request(7, "");
    Situation open = new Situation(Set.of(last), Set.of(), Set.of());
    StateGraph graph = new StateGraph();
    for (int state = 0; state < 4096 * 2401; state++) {
      graph.addState(state == 0 ? Situation.PLAIN : open);
      for (int thread = 0, unit = 1; thread < sizes.length; unit *= sizes[thread++]) {
        int count = state / unit % sizes[thread];
        graph.addEdge(step(thread), state + ((count + 1) % sizes[thread] - count) * unit);
      }
    }

    assertThat(Liveness.spinning(graph)).isEmpty();
    Finding finding = Liveness.find(graph, Fairness.STRONG, Waiting.ANY, false).orElseThrow();
    assertThat(finding.victim()).isEqualTo(last);
    assertThat(finding.cycle()).hasSize(60);
  }

  private static StateGraph ring(int states) {
    StateGraph graph = new StateGraph();
    for (int state = 0; state < states; state++) {
      graph.addState(WAITING);
      graph.addEdge(step(1), (state + 1) % states);
    }
    return graph;
  }

  private static Move step(int thread) {
    return new Move(thread, 0, false, true, List.of());
  }
}
