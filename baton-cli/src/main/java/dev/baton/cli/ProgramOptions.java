package dev.baton.cli;

import dev.baton.cli.program.Compiled;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** How {@code run} and {@code check} are told which program is meant. */
final class ProgramOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE.java|CLASS",
      description = "A source file with a main method, or a class on the class path.")
  private Path target = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "The program's own arguments.")
  List<String> arguments = new ArrayList<>();

  @Mixin private LookupOptions lookup = new LookupOptions();

  Compiled prepare(Consumer<String> notes) {
    return lookup.prepare(target, notes);
  }
}
