package dev.baton.check.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.explore.Options;
import dev.baton.check.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Every mark of {@code Spec} and every kind of fairness, without reductions. The command line's
 * tests run the same cases with them.
 */
class SpecCasesTest {
  private static Programs programs;
  private static List<CheckLine> lines;

  @BeforeAll
  static void compile(@TempDir Path classes) throws IOException {
    List<Path> sources = Programs.sourcesIn("cases/spec", "cases/fairness");
    programs = Programs.compile(sources, classes);
    lines = sources.stream().flatMap(CheckLine::in).toList();
  }

  @ParameterizedTest
  @FieldSource("lines")
  void hasItsResultWithoutReduction(CheckLine line) {
    Report report = programs.check(line, "--no-reduction");
    assertThat(report.result()).as(line + ": " + report.summary()).isIn(line.expected());
  }

  @Test
  void listsEveryOutcome() {
    assertThat(programs.check("Outcomes", Options.DEFAULT, List.of()).outcomes())
        .containsExactly("2", "3", "4");
  }
}
