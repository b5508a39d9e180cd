package dev.baton.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.baton.proof.guest.LateThreadIds;
import dev.baton.proof.spec.History;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the proof itself rests on. */
class ApparatusTest {
  @Test
  void withTheShippedTuningTheSmallBuildIsTheShippedOne() {
    Map<String, byte[]> again = Core.compile(Core.usersOfTuning(Core.source(Core.TUNING)));
    assertThat(again).hasSizeGreaterThan(5);
    again.forEach((name, bytes) -> assertThat(bytes).as(name).isEqualTo(Core.SHIPPED.get(name)));
  }

  @Test
  void everyFaultStillApplies() {
    assertThat(Fault.ALL)
        .hasSizeGreaterThanOrEqualTo(25)
        .allSatisfy(
            fault -> {
              assertThat(fault.seeded()).isNotEqualTo(Core.source(fault.file()));
              assertThat(Scenario.named(fault.scenario()).depth()).isNotEqualTo(Depth.SHIPPED);
            });
  }

  @Test
  void aFaultThatDoesNotApplySaysSo() {
    Fault stale = new Fault("stale", Core.TUNING, "gate-three", false, "no such text", "");
    assertThatThrownBy(stale::seeded).hasMessageContaining("no longer applies");
  }

  @Test
  void thePageListsEveryScenarioAndFault() {
    assumeFalse(Project.WHOLE, "this run rewrites the page");
    assertThat(Project.read(Page.FILE))
        .as("run baton-proof/run to bring %s up to date", Page.FILE)
        .contains(Scenario.ALL.stream().map(Page::cells).toList())
        .contains(Fault.ALL.stream().map(Fault::name).toList());
  }

  @Test
  void aSpecificationGivesEveryAnswerAndNoOther() {
    assertThat(answers("semaphore 0", "> timed acquire | release > available"))
        .containsExactlyInAnyOrder("ok ok 0", "no ok 1");
    assertThat(answers("channel 1", "> try send | try send > try receive"))
        .containsExactlyInAnyOrder("ok no A0", "no ok B0");
  }

  /** A model's histories are outcomes, so one that no run has would excuse the real code. */
  @Test
  void noOutcomeComesFromARunThatTheSearchTookBack() {
    assertThat(Stage.MODELS.check(LateThreadIds.class, List.of()).outcomes())
        .containsExactly("different");
  }

  @Test
  void aScriptThatCanHangIsRefused() {
    assertThatThrownBy(() -> answers("channel 1", "send | try send"))
        .hasMessageContaining("can hang");
  }

  private static List<String> answers(String construct, String script) {
    return new Scenario("example", false, Depth.SMALL, construct, script)
        .specified().stream()
            .map(run -> run.calls().stream().map(History.Entry::answer).toList())
            .map(answers -> String.join(" ", answers))
            .distinct()
            .toList();
  }
}
