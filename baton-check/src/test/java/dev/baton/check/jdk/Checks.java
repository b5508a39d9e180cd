package dev.baton.check.jdk;

import dev.baton.check.explore.Engine;
import dev.baton.check.explore.Options;
import dev.baton.check.explore.Program;
import dev.baton.check.report.Report;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Runs programs that are among the tests' own classes under the engine. */
final class Checks {
  private Checks() {}

  static Path placeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static Report check(Class<?> main, boolean spurious, List<Path> libraries, String... arguments) {
    Program program =
        new Program(List.of(placeOf(main)), libraries, main.getName(), List.of(arguments));
    Options options =
        new Options(
            Fairness.WEAK,
            Waiting.ANY,
            false,
            false,
            spurious,
            true,
            false,
            Duration.ofMinutes(10));
    return Engine.check(program, options, (_, _) -> true);
  }
}
