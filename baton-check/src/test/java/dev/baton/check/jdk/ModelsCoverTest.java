package dev.baton.check.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks each program twice: with a model, and with the JDK's own code in the model's place. */
class ModelsCoverTest {
  @TempDir Path library;

  @ParameterizedTest
  @EnumSource
  void modelCanDoAllThatTheRealClassCan(Contest contest) throws IOException {
    compare(contest, 0, 1);
  }

  @Tag("long")
  @ParameterizedTest
  @EnumSource
  void modelCanDoAllThatTheRealClassCanInManyMorePrograms(Contest contest) throws IOException {
    compare(contest, 1, Contest.SHORT_PROGRAMS - 1);
    compare(contest, Contest.SHORT_PROGRAMS, 4);
  }

  private void compare(Contest contest, int firstSeed, int seeds) throws IOException {
    Path folder = Files.createDirectories(library.resolve("META-INF/baton"));
    Files.writeString(folder.resolve("models.properties"), contest.withoutModel);
    String[] arguments = {contest.name(), "" + firstSeed, "" + seeds};

    Report real = Checks.check(Contest.class, false, List.of(library), arguments);
    Report modelled = Checks.check(Contest.class, false, List.of(), arguments);

    assertThat(real.result()).as(real.summary()).isEqualTo(Result.VERIFIED);
    assertThat(modelled.result()).as(modelled.summary()).isEqualTo(Result.VERIFIED);
    // A pool whose shutdown is contended must give way to the JDK's, and then the two are one.
    if (!contest.name().endsWith("_POOL")) {
      assertThat(real.states()).as("states of the JDK's code").isNotEqualTo(modelled.states());
    }
    assertThat(modelled.outcomes()).containsAll(real.outcomes());
  }
}
