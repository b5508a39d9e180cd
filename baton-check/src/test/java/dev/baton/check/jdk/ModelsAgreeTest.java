package dev.baton.check.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plays the same operations on each model, under the engine, and on the real class. */
class ModelsAgreeTest {
  @ParameterizedTest
  @EnumSource
  void modelAnswersAsTheRealClassDoes(Subject subject) throws InterruptedException {
    Report report = Checks.check(Subject.class, false, List.of(), subject.name());

    assertThat(report.result()).as(report.summary()).isEqualTo(Result.VERIFIED);
    assertThat(report.outcomes()).hasSizeGreaterThanOrEqualTo(Subject.SEEDS);
    for (String outcome : report.outcomes()) {
      int seed = Integer.parseInt(outcome.lines().findFirst().orElseThrow());
      assertThat(outcome).isEqualTo(subject.transcript(seed));
    }
  }
}
