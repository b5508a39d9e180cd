package dev.baton.check.catalogue;

import dev.baton.check.explore.Engine;
import dev.baton.check.explore.Options;
import dev.baton.check.explore.Program;
import dev.baton.check.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Programs that were compiled in one go, to be checked in this JVM. Their names must differ. */
public record Programs(Path classes) {
  /** The project's root, seen from this module. */
  public static final Path ROOT = Path.of("..");

  public static Programs compile(Collection<Path> sources, Path classes) {
    List<String> arguments =
        new ArrayList<>(List.of("-g", "-proc:none", "-d", classes.toString(), "-cp"));
    arguments.add(System.getProperty("java.class.path"));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    if (ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalArgumentException(errors.toString());
    }
    return new Programs(classes);
  }

  /** The Java files in some folders below the project's root, in order. */
  public static List<Path> sourcesIn(String... folders) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".java")).sorted().forEach(sources::add);
      }
    }
    return sources;
  }

  public Report check(String mainClass, Options options, List<String> arguments) {
    Program program = new Program(List.of(classes), List.of(), mainClass, arguments);
    return Engine.check(program, options, (states, transitions) -> true);
  }

  Report check(CheckLine line, String... moreFlags) {
    return check(line.mainClass(), line.options(moreFlags), line.arguments());
  }
}
