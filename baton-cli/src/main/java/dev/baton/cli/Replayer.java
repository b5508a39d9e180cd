package dev.baton.cli;

import dev.baton.check.explore.Engine;
import dev.baton.check.explore.Program;
import dev.baton.check.explore.StaleScheduleException;
import dev.baton.check.render.Words;
import dev.baton.check.report.Report;
import dev.baton.check.terms.Result;
import dev.baton.cli.program.UsageException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Shows a saved violation again. Its steps stop fitting when the program changes, and may when a
 * later Baton ends its steps elsewhere; the violation is then searched for anew.
 */
final class Replayer {
  final ReplayFile saved;

  private final Path file;

  /** Throws UsageException if the file is unreadable, or is of another class or arguments. */
  Replayer(Path file, String mainClass, List<String> arguments) {
    this.file = file;
    saved = ReplayFile.read(file);
    if (!saved.mainClass().equals(mainClass)) {
      throw misfit("it was saved from " + saved.mainClass() + ", not " + mainClass);
    }
    if (!arguments.isEmpty() && !arguments.equals(saved.arguments())) {
      throw misfit("it was saved with the arguments " + saved.arguments());
    }
  }

  /** Throws UsageException if neither the saved steps nor a search lead to the saved result. */
  Report replay(Program program, Supplier<Report> search, Consumer<String> say) {
    String result = Words.of(saved.result());
    String reason = "its steps do not end in the saved " + result;
    try {
      Report report = Engine.replay(program, saved.options(), saved.schedule());
      if (report.result() == saved.result()) {
        return report;
      }
    } catch (StaleScheduleException e) {
      reason = String.valueOf(e.getMessage());
    }
    Report found = search.get();
    if (found.result() != saved.result() && found.result() != Result.INCOMPLETE) {
      throw misfit(reason + "; a new search answers " + Words.of(found.result()));
    }
    say.accept(complaint(reason) + ". This is a new search, with the saved arguments and options.");
    return found;
  }

  private UsageException misfit(String reason) {
    return new UsageException(complaint(reason) + "\nCheck again without --replay.");
  }

  private String complaint(String reason) {
    return file + " no longer fits the program: " + reason;
  }
}
