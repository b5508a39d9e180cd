package dev.baton.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import dev.baton.proof.guest.BusyGate;
import dev.baton.proof.guest.FailingPar;
import dev.baton.proof.guest.TwoDestroyers;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The checker's verdict on the real library, as docs/library-proof.md describes it. */
class LibraryProofTest {
  private static final Page PAGE = new Page();
  private static final Map<Depth, Stage> STAGES = new EnumMap<>(Depth.class);

  private static Stage real(Depth depth) {
    return STAGES.computeIfAbsent(
        depth,
        _ -> Stage.real(depth.name(), depth, depth == Depth.SHIPPED ? Core.SHIPPED : Core.small()));
  }

  private static Report verified(String what, Report report) {
    assertThat(report.result())
        .withFailMessage(() -> what + ":\n" + Stage.render(report))
        .isEqualTo(Result.VERIFIED);
    return report;
  }

  @TestFactory
  Stream<DynamicTest> theLibraryKeepsItsSpecificationsAndRefinesItsModels() {
    return Scenario.ALL.stream()
        .filter(scenario -> Project.includes(scenario.name(), scenario.quick()))
        .map(scenario -> dynamicTest(scenario.name(), () -> verify(scenario)));
  }

  private static void verify(Scenario scenario) {
    String specification = scenario.specificationAsJudge();
    Report models = verified(scenario + ", modelled", scenario.check(Stage.MODELS, specification));
    Report real =
        verified(
            scenario.name(),
            scenario.check(real(scenario.depth()), specification, scenario.modelsAsJudge()));
    PAGE.add(scenario, real, models);
    System.out.printf("%s: verified, %,d states%n", scenario, real.states());
  }

  @TestFactory
  Stream<DynamicTest> everySeededFaultIsCaught() {
    return Fault.ALL.stream()
        .filter(fault -> Project.includes(fault.name(), fault.quick()))
        .map(fault -> dynamicTest(fault.name(), () -> catchFault(fault)));
  }

  private static void catchFault(Fault fault) {
    Scenario scenario = Scenario.named(fault.scenario());
    Report report = scenario.check(faulty(fault), scenario.specificationAsJudge());
    assertThat(report.result())
        .as("%s: %s", fault, report.summary())
        .isNotIn(Result.VERIFIED, Result.INCOMPLETE);
    PAGE.add(fault, report);
    System.out.printf("%s: caught. %s%n", fault, report.summary());
  }

  private static Stage faulty(Fault fault) {
    Depth depth = Scenario.named(fault.scenario()).depth();
    return Stage.real("fault", depth, Core.smallWith(fault.file(), fault.seeded()));
  }

  @Test
  void codeThatDoesMoreThanItsModelIsCaughtByTheModelAlone() {
    Fault leak =
        Fault.ALL.stream().filter(f -> f.name().startsWith("Overfull")).findFirst().orElseThrow();
    Scenario scenario = Scenario.named(leak.scenario());
    Report report = scenario.check(faulty(leak), scenario.modelsAsJudge());
    assertThat(report.summary()).contains("the checker's model cannot explain");
  }

  @Test
  void nobodyStarvesAtTheGate() {
    for (String processes : Project.WHOLE ? List.of("2", "3") : List.of("2")) {
      Report report = real(Depth.SMALL).check(BusyGate.class, List.of(processes));
      PAGE.add(processes + " processes pass a gate for ever", verified("BusyGate", report));
    }
  }

  @Test
  void aGateThatCannotBeReservedStarves() {
    Fault fault =
        new Fault(
            "no reservation",
            "dev/baton/kernel/Gate.java",
            "gate-three",
            true,
            "reserved = true;",
            "");
    assertThat(faulty(fault).check(BusyGate.class, List.of("2")).result())
        .isEqualTo(Result.STARVATION);
  }

  @Test
  void parEndsAfterItsProcessesAndLosesNoFailureOrInterrupt() {
    Report real = verified("par", real(Depth.SMALL).check(FailingPar.class, List.of()));
    Report models = verified("par, modelled", Stage.MODELS.check(FailingPar.class, List.of()));
    assertThat(real.outcomes())
        .containsExactly("failure, interrupt pending: true", "interrupt, failures suppressed: 1")
        .isSubsetOf(models.outcomes());
    PAGE.add("`par`: one fails, one waits, one interrupts the caller", real);
  }

  @Test
  void finalCodeRunsOnceAndAfterAllOtherCode() {
    Report real =
        verified("final code", real(Depth.IDEAL_GATE).check(TwoDestroyers.class, List.of()));
    Report models =
        verified("final code, modelled", Stage.MODELS.check(TwoDestroyers.class, List.of()));
    assertThat(real.outcomes())
        .containsExactly("the guest was evicted", "the guest was refused")
        .isSubsetOf(models.outcomes());
    PAGE.add("Two destroy a resource that has a process and a caller in a procedure", real);
  }

  @Test
  void finalCodeThatDoesNotWaitForCallersIsCaught() {
    Fault fault =
        new Fault(
            "early final code",
            "dev/baton/resource/Lifetime.java",
            "operation-destroy",
            true,
            "crew.size() == own",
            "crew.processCount() == 0");
    assertThat(faulty(fault).check(TwoDestroyers.class, List.of()).result())
        .isIn(Result.ASSERTION, Result.RACE);
  }

  @AfterAll
  static void writePage() {
    if (Project.WHOLE) {
      PAGE.writeIfComplete();
    }
  }
}
