package dev.baton.cli;

import dev.baton.cli.program.Compiled;
import dev.baton.cli.program.SourceCompiler;
import dev.baton.cli.program.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** How {@code run} and {@code check} are told which program is meant. */
final class ProgramOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE.java|CLASS",
      description = "A source file with a main method, or a class on the class path.")
  private Path target = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "The program's own arguments.")
  List<String> arguments = new ArrayList<>();

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command = CommandSpec.create();

  @Mixin private LookupOptions lookup = new LookupOptions();

  Compiled prepare(Consumer<String> notes) {
    refuseFurtherSources();
    return lookup.prepare(target, notes);
  }

  /** Whoever says {@code *.java}, as to javac, would get an answer about the first file alone. */
  private void refuseFurtherSources() {
    List<String> words = command.commandLine().getParseResult().originalArgs();
    int afterDashes = words.contains("--") ? words.size() - 1 - words.indexOf("--") : 0;
    if (arguments.stream()
        .limit(Math.max(0, arguments.size() - afterDashes))
        .anyMatch(SourceCompiler::isSource)) {
      throw new UsageException(
          "name only the file that has the main method; those that it uses are found beside it.\n"
              + "The program's own arguments go after --.");
    }
  }
}
