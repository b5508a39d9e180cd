package dev.baton.cli;

import dev.baton.check.render.Words;
import dev.baton.cli.program.SourceCompiler;
import dev.baton.cli.program.UsageException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code baton} command. */
@Command(
    name = "baton",
    version = "baton " + Baton.VERSION,
    description = "Runs a concurrent Java program, or checks it in every interleaving.",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    subcommands = {
      RunCommand.class,
      CheckCommand.class,
      NodeCommand.class,
      CompletionCommand.class,
      HelpCommand.class,
    })
public final class Baton {
  static final String VERSION = "0.1.0";

  private Baton() {}

  public static void main(String[] arguments) {
    Interruption.install();
    CommandLine command = commandLine();
    try {
      Interruption.exit(command.execute(arguments));
    } catch (Error failure) { // The JVM would exit with 1, which means a violation.
      Interruption.exit(crashed(failure, command));
    }
  }

  static CommandLine commandLine() {
    return new CommandLine(new Baton())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Terminal.helpColour()))
        .setParameterExceptionHandler(Baton::misused)
        .setExecutionExceptionHandler(Baton::failed);
  }

  /** Tells the user something, on standard error. */
  static void say(CommandLine command, String message) {
    command.getErr().println("baton: " + Words.inertLines(message, ""));
    command.getErr().flush();
  }

  private static int misused(ParameterException problem, String[] arguments) {
    CommandLine command = problem.getCommandLine();
    PrintWriter err = command.getErr();
    if (arguments.length == 0) {
      command.usage(err);
      return ExitCode.USAGE;
    }
    say(command, String.valueOf(problem.getMessage()));
    if (problem instanceof UnmatchedArgumentException unmatched) {
      suggest(unmatched, err);
    }
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    err.flush();
    return ExitCode.USAGE;
  }

  private static void suggest(UnmatchedArgumentException problem, PrintWriter err) {
    CommandLine command = problem.getCommandLine();
    if (command.getParent() == null
        && problem.getUnmatched().stream().limit(1).anyMatch(SourceCompiler::isSource)) {
      err.println("Say 'baton run' or 'baton check' before the file.");
      return;
    }
    problem.printSuggestions(err);
    if (problem.isUnknownOption() && command.getMixins().containsKey("program")) {
      err.println("If it is meant for the program, put -- before it.");
    }
  }

  private static int failed(Exception failure, CommandLine command, ParseResult parsed) {
    if (failure instanceof UsageException || failure instanceof InvalidPathException) {
      say(command, String.valueOf(failure.getMessage()));
      return ExitCode.USAGE;
    }
    return crashed(failure, command);
  }

  private static int crashed(Throwable failure, CommandLine command) {
    say(command, "Baton itself has failed. Please report this, with the program:");
    failure.printStackTrace(command.getErr());
    command.getErr().flush();
    return ExitCode.INCOMPLETE;
  }
}
