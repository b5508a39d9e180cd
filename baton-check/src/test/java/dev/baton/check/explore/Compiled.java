package dev.baton.check.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.check.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/** Sources that a test has compiled into a folder, ready to be checked in the test's own JVM. */
public record Compiled(Path folder) {
  /** The keys are class names. */
  public static Compiled of(Path folder, Map<String, String> sources) {
    List<String> arguments = new ArrayList<>(List.of("-g", "-proc:none", "-d", folder.toString()));
    try {
      for (var source : sources.entrySet()) {
        Path file = folder.resolve(source.getKey() + ".java");
        arguments.add(Files.writeString(file, source.getValue()).toString());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
    return new Compiled(folder);
  }

  /** The default options, but for these. */
  public static Options options(boolean allowRaces, boolean reduce, Duration timeLimit) {
    Options usual = Options.DEFAULT;
    return new Options(
        usual.fairness(), usual.waiting(), false, allowRaces, true, reduce, false, timeLimit);
  }

  public Program program(String mainClass, String... arguments) {
    return new Program(List.of(folder), List.of(), mainClass, List.of(arguments));
  }

  public Report check(String mainClass, Options options, String... arguments) {
    return Engine.check(program(mainClass, arguments), options, (_, _) -> true);
  }
}
