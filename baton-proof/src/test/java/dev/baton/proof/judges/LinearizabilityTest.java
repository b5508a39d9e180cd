package dev.baton.proof.judges;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.proof.Project;
import java.util.List;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;
import org.jetbrains.lincheck.datastructures.StressOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lincheck's verdict on the shipped classes: calls made at once answer as if made one by one. */
@Tag("lincheck")
class LinearizabilityTest {
  static List<Class<?>> objects() {
    List<Class<?>> all =
        List.of(
            Shared.Permits.class,
            Shared.BoundedChannels.class,
            Shared.ProtectedStock.class,
            Shared.UnboundedChannels.class,
            Shared.SingleAssignment.class,
            Shared.AtomicCounter.class,
            Shared.MonitorCounter.class,
            Shared.RegionStock.class,
            Shared.LockedPair.class,
            Shared.Invocations.class);
    return Project.WHOLE ? all : all.subList(0, 3);
  }

  private static ModelCheckingOptions interleavings() {
    return new ModelCheckingOptions()
        .threads(3)
        .actorsPerThread(2)
        .actorsBefore(2)
        .actorsAfter(2)
        .iterations(Project.WHOLE ? 5 : 1)
        .invocationsPerIteration(Project.WHOLE ? 100 : 50);
  }

  @ParameterizedTest
  @MethodSource("objects")
  void inChosenInterleavings(Class<?> object) {
    interleavings().check(object);
  }

  @ParameterizedTest
  @MethodSource("objects")
  @EnabledIfSystemProperty(named = "proof.whole", matches = "true")
  void onRealThreads(Class<?> object) {
    new StressOptions()
        .threads(2)
        .actorsPerThread(4)
        .iterations(10)
        .invocationsPerIteration(500)
        .check(object);
  }

  @Test
  void aWrongObjectFails() {
    assertThatThrownBy(
            () -> interleavings().minimizeFailedScenario(false).check(Shared.Hasty.class))
        .hasMessageContaining("Invalid execution results");
  }
}
