package dev.baton.check.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks each program twice: with a model, and with the JDK's own code in the model's place. */
class ModelsCoverTest {
  /** Other values give the long test other programs. */
  private static final int ROUND = Integer.getInteger("baton.round", 0);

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
    compare(contest, ROUND * Bout.ROUND, Bout.ROUND);
  }

  private void compare(Contest contest, int firstSeed, int seeds) throws IOException {
    Path folder = Files.createDirectories(library.resolve("META-INF/baton"));
    Files.writeString(folder.resolve("models.properties"), contest.withoutModel);
    Report real = check(contest, List.of(library), firstSeed, seeds);

    // One search for each, since what one program uses would make the model finer for all.
    Set<String> modelled = new HashSet<>();
    long states = 0;
    for (int seed = firstSeed; seed < firstSeed + seeds; seed++) {
      Report report = check(contest, List.of(), seed, 1);
      modelled.addAll(report.outcomes());
      states += report.states();
    }

    assertThat(states).as("states of the model").isNotEqualTo(real.states());
    if (contest.name().endsWith("_POOL")) {
      assertThat(states)
          .as("states of a pool that has not given way")
          .isLessThan(real.states() / 2);
    }
    assertThat(real.outcomes())
        .filteredOn(outcome -> !modelled.contains(outcome))
        .as("outcomes that the model lacks")
        .isEmpty();
  }

  private static Report check(Contest contest, List<Path> libraries, int firstSeed, int seeds) {
    Report report =
        Checks.check(Bout.class, false, libraries, contest.name(), "" + firstSeed, "" + seeds);
    assertThat(report.result()).as(report.summary()).isEqualTo(Result.VERIFIED);
    return report;
  }
}
