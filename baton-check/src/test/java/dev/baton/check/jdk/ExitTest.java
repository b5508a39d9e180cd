package dev.baton.check.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import dev.baton.spec.Spec;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the end of a program under the checker with its end in a JVM of its own. */
class ExitTest {
  @ParameterizedTest
  @EnumSource
  void programEndsAsInARealJvm(Exit exit) throws IOException {
    Report report = Checks.check(Exit.class, false, List.of(), exit.name());

    assertThat(report.result()).as(report.summary()).isEqualTo(Result.VERIFIED);
    assertThat(report.outcomes()).isNotEmpty().containsExactlyInAnyOrderElementsOf(saidBy(exit));
  }

  private static List<String> saidBy(Exit exit) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = Checks.placeOf(Exit.class) + File.pathSeparator + Checks.placeOf(Spec.class);
    Process process =
        new ProcessBuilder(java, "-cp", classPath, Exit.class.getName(), exit.name())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (var output = process.inputReader()) {
      return output.lines().toList();
    } finally {
      process.destroyForcibly();
    }
  }
}
