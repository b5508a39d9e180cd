package dev.baton.cli;

import dev.baton.check.explore.Program;
import dev.baton.check.render.Json;
import dev.baton.check.render.JsonReport;
import dev.baton.check.render.TextReport;
import dev.baton.check.report.Report;
import dev.baton.check.report.Schedule;
import dev.baton.check.source.Sources;
import dev.baton.cli.page.Dot;
import dev.baton.cli.page.HtmlReport;
import dev.baton.cli.page.Picture;
import dev.baton.cli.program.SourceCompiler;
import dev.baton.cli.program.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The forms in which a report is asked for. */
final class Outputs {
  @Option(names = "--json", description = "Print the report as one JSON object.")
  private boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write a page on which the trace can be stepped through.")
  private @Nullable Path html;

  @Option(
      names = "--dot",
      paramLabel = "FILE",
      description = "Also write the state diagram of a small program, for Graphviz.")
  private @Nullable Path dot;

  @Option(names = "--save", paramLabel = "FILE", description = "Save a violation for --replay.")
  private @Nullable Path save;

  boolean showDiagram() {
    return html != null || dot != null;
  }

  /** Fails before a long search rather than after it, and keeps inputs from being written over. */
  void refuseUnwritableFiles(@Nullable Path replay) {
    Set<Path> taken = new HashSet<>();
    if (replay != null) {
      taken.add(replay.toAbsolutePath().normalize());
    }
    for (Path file : Arrays.asList(html, dot, save)) {
      if (file == null) {
        continue;
      }
      Path absolute = file.toAbsolutePath().normalize();
      Path folder = absolute.resolveSibling("");
      if (SourceCompiler.isSource(file.toString())) {
        throw new UsageException("will not write a report to the source file " + file);
      } else if (!taken.add(absolute)) {
        throw new UsageException(file + " is named for two purposes");
      } else if (Files.isDirectory(file)) {
        throw new UsageException("cannot write " + file + ": it is a folder");
      } else if (!Files.isDirectory(folder)) {
        throw new UsageException("cannot write " + file + ": there is no folder " + folder);
      } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
        throw new UsageException("cannot write " + file + ": permission denied");
      }
    }
  }

  void write(Finding finding, Sources sources, CommandLine command) {
    Report report = finding.report();
    Program program = finding.program();
    command
        .getOut()
        .print(
            json
                ? Json.line(JsonReport.of(report, sources)) + "\n"
                : TextReport.render(report, sources, Terminal.standardOutput()));
    command.getOut().flush();
    if (save != null) {
      writeReplay(save, finding, command);
    }
    if (dot != null) {
      writeDot(dot, report, command);
    }
    if (html != null) {
      String title = (program.mainClass() + " " + String.join(" ", program.arguments())).strip();
      write(html, HtmlReport.render(title, report, sources));
    }
  }

  private static void writeReplay(Path file, Finding finding, CommandLine command) {
    Program program = finding.program();
    Report report = finding.report();
    Schedule schedule = report.schedule();
    if (schedule == null) {
      Baton.say(command, "there is no violation to save, so " + file + " was not written.");
      return;
    }
    ReplayFile replay =
        new ReplayFile(
            program.mainClass(), program.arguments(), finding.options(), report.result(), schedule);
    write(file, replay.toJson());
  }

  private static void writeDot(Path file, Report report, CommandLine command) {
    if (report.diagram() != null) {
      write(file, Dot.render(Picture.ofStates(report.diagram())));
    } else if (!report.trace().steps().isEmpty()) {
      Baton.say(command, "there is no diagram of all states, so " + file + " shows the trace.");
      write(file, Dot.render(Picture.ofRun(report.trace())));
    } else {
      Baton.say(
          command,
          "only a small program that was searched can be drawn, so " + file + " was not written.");
    }
  }

  private static void write(Path file, String text) {
    try {
      Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw UsageException.cannot("write", file, e);
    }
  }
}
