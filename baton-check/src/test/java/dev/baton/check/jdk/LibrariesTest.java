package dev.baton.check.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks real libraries, unchanged, under small drivers. */
class LibrariesTest {
  @ParameterizedTest
  @CsvSource({
    "monitor, right, VERIFIED", "monitor, wrong, DEADLOCK",
    "futures, right, VERIFIED", "futures, wrong, ASSERTION",
    "pool, right, VERIFIED", "pool, wrong, RACE",
    "gson, right, VERIFIED", "gson, wrong, RACE",
    "junit, right, VERIFIED", "junit, wrong, ASSERTION",
    "assertj, right, VERIFIED", "assertj, wrong, ASSERTION"
  })
  void driverGetsItsResult(String driver, String variant, Result expected) {
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.endsWith(".jar") && !entry.contains("baton-core"))
            .map(Path::of)
            .toList();

    Report report = Checks.check(Drivers.class, true, jars, driver, variant);

    assertThat(report.result()).as(report.summary()).isEqualTo(expected);
  }
}
