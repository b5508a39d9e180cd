package dev.baton.cli;

import dev.baton.check.explore.Engine;
import dev.baton.check.explore.InvalidProgramException;
import dev.baton.check.explore.Options;
import dev.baton.check.explore.Program;
import dev.baton.check.report.Report;
import dev.baton.check.report.Schedule;
import dev.baton.check.source.ClassPaths;
import dev.baton.check.source.Sources;
import dev.baton.check.worker.Question;
import dev.baton.check.worker.Workers;
import dev.baton.cli.program.ClassFolder;
import dev.baton.cli.program.Compiled;
import dev.baton.cli.program.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    customSynopsis = "baton check [OPTIONS] FILE.java|CLASS [-- ARGS]",
    description = "Runs a program through every interleaving, and shows a run that goes wrong.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:verified",
      "1:assertion, exception, deadlock, race, livelock, starvation or overtaking",
      "2:Usage or compile error.",
      "3:incomplete: a limit was reached, or the program does what cannot be checked."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  baton check Bank.java -- 3",
      "  baton check --html bank.html --save bank.replay Bank.java",
      "  baton check --replay bank.replay --debug 5005 Bank.java"
    })
final class CheckCommand implements Callable<Integer> {
  private static final int HIGHEST_PORT = 65535;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private SearchOptions search = new SearchOptions();
  @Mixin private Outputs outputs = new Outputs();

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description = "Make the run that --save wrote again, with its arguments and options.")
  private @Nullable Path replay;

  @Option(
      names = "--debug",
      paramLabel = "PORT",
      description = "Then make the faulty run again, for a debugger that attaches to this port.")
  private @Nullable Integer debugPort;

  @Option(
      names = "--source-path",
      paramLabel = "PATH",
      description = "Where the sources of compiled classes are, if not in the usual places.")
  private String sourcePath = "";

  @Mixin private ProgramOptions program = new ProgramOptions();

  @Override
  public Integer call() throws InterruptedException {
    if (debugPort != null && (debugPort < 1 || debugPort > HIGHEST_PORT)) {
      throw new UsageException("--debug needs a port, such as 5005");
    }
    for (Path folder : ClassPaths.split(sourcePath)) {
      if (!Files.isDirectory(folder)) {
        throw new UsageException(folder + " is on the source path, but is no folder");
      }
    }
    outputs.refuseUnwritableFiles(replay);
    Compiled compiled = program.prepare(this::say);
    try (ClassFolder classes = new ClassFolder(compiled)) {
      Finding finding =
          replay == null ? search(classes) : replay(classes, compiled.mainClass(), replay);
      List<Path> roots = new ArrayList<>(ClassPaths.split(sourcePath));
      List<Path> ownCode = finding.program().ownCode();
      roots.addAll(Sources.rootsNear(ownCode.subList(1, ownCode.size())));
      outputs.write(finding, new Sources(compiled.sourceTexts(), roots), spec.commandLine());
      if (debugPort != null) {
        debug(finding, debugPort);
      }
      return ExitCode.of(finding.report().result());
    } catch (InvalidProgramException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  private Finding search(ClassFolder classes) {
    Program checked = classes.program(program.arguments);
    Options options = outputs.showDiagram() ? search.withDiagram() : search.withoutDiagram();
    return new Finding(checked, options, check(checked, options));
  }

  private Finding replay(ClassFolder classes, String mainClass, Path file) {
    Replayer replayer = new Replayer(file, mainClass, program.arguments);
    Options saved = replayer.saved.options();
    if (search.contradict(saved)) {
      say("a replay uses the options that were saved, and not those given here.");
    }
    Program replayed = classes.program(replayer.saved.arguments());
    Options options = saved.withTimeLimit(search.withoutDiagram().timeLimit());
    Report report = replayer.replay(replayed, () -> check(replayed, options), this::say);
    return new Finding(replayed, options, report);
  }

  private Report check(Program checked, Options options) {
    Interruption.willAnswer();
    try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
      return Engine.check(checked, options, progress);
    }
  }

  private void debug(Finding finding, int port) throws InterruptedException {
    Schedule schedule = finding.report().schedule();
    if (schedule == null) {
      say("there is no faulty run to debug.");
      return;
    }
    Interruption.willNotAnswer();
    try {
      Workers.showToDebugger(Question.about(finding.program(), finding.options()), schedule, port);
    } catch (IOException e) {
      say("debugging has ended early: " + e.getMessage());
    }
  }

  private void say(String note) {
    Baton.say(spec.commandLine(), note);
  }
}
