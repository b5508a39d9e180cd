package dev.baton.check.explore;

import dev.baton.check.analyse.Request;
import dev.baton.check.code.GuestClasses;
import dev.baton.check.report.Location;
import dev.baton.check.report.Trace;
import dev.baton.check.terms.Result;
import dev.baton.check.vm.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The sentences with which reports begin. */
final class Summaries {
  /** One side of a race. */
  record Racer(String thread, boolean writes, Location line) {}

  private static final int MOST_NAMES = 6;
  private static final int MOST_CAUSES = 4;

  private static final String HOW_TO_SHRINK =
      " Try fewer threads or rounds, and bound every counter and queue.";

  private Summaries() {}

  static String verified() {
    return "No interleaving goes wrong.";
  }

  static String limit(Budget budget) {
    String covered =
        String.format(Locale.ROOT, " after %,d states, with nothing wrong so far.", budget.states);
    return switch (budget.limit) {
      case STOPPED -> "The search was stopped" + covered;
      case MEMORY -> "Memory ran out" + covered + HOW_TO_SHRINK;
      case TIME, NONE -> "The time limit was reached" + covered + HOW_TO_SHRINK;
    };
  }

  static String uncheckable(String clause, @Nullable Location line) {
    return "The program cannot be checked: "
        + clause
        + (line == null ? "" : " (" + line + ")")
        + ".";
  }

  static String fault(Fault fault, String thread, @Nullable Location line) {
    return fault.result() == Result.INCOMPLETE
        ? uncheckable(fault.message(), line)
        : "In " + thread + at(line) + ", " + sentence(fault.message());
  }

  static String invariant(Fault fault) {
    return fault.result() == Result.INCOMPLETE
        ? uncheckable(fault.message(), null)
        : "At the end of this run, " + sentence(fault.message());
  }

  static String death(String thread, String throwable, @Nullable Location line) {
    return thread + " dies" + at(line) + " of " + sentence(GuestClasses.plain(throwable));
  }

  /** A throwable with its causes. It may run the program's own code. */
  static String describe(Throwable throwable) {
    StringBuilder text = new StringBuilder(throwable.toString());
    Throwable cause = throwable.getCause();
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
      if (text.indexOf(cause.toString()) < 0) {
        text.append(", caused by ").append(cause);
      }
      cause = cause.getCause();
    }
    return text.toString();
  }

  static String deadlock(Trace trace) {
    List<String> waiting =
        trace.waits().stream().map(wait -> trace.threads().get(wait.thread())).toList();
    return list(waiting) + (waiting.size() == 1 ? " waits" : " wait") + " for ever.";
  }

  static String race(String variable, Racer first, Racer second) {
    return String.format(
        "%s %s %s%s and %s %s it%s, and nothing orders the two.",
        first.thread,
        first.writes ? "writes" : "reads",
        variable,
        at(first.line),
        second.thread,
        second.writes ? "writes" : "reads",
        at(second.line));
  }

  static String liveness(
      Violation violation, String victim, Collection<String> movers, Collection<String> winners) {
    Request request = violation.victim();
    String resource =
        request == null || request.resource().isEmpty()
            ? ""
            : " for \"" + request.resource() + "\"";
    String goOn = list(movers) + (movers.size() == 1 ? " goes on" : " go on") + " for ever";
    return switch (violation.ending()) {
      case SPINNING -> goOn + ", but nothing shared can change again.";
      case ENDLESS -> "The program need not end: " + goOn + ".";
      case NO_PROGRESS ->
          victim + " has asked" + resource + ", and " + goOn + ", but nobody is ever granted.";
      case STARVATION ->
          victim
              + " starves: it waits"
              + resource
              + " for ever while "
              + list(winners)
              + (winners.size() == 1 ? " is" : " are")
              + " granted again and again.";
      case OVERTAKING ->
          victim + " is in line" + resource + ", and " + list(winners) + " is granted out of turn.";
      default ->
          "\""
              + violation.property()
              + "\" fails: its trigger holds, and its response never follows"
              + (violation.cycleStart() < 0 ? " before the run ends." : " while " + goOn + ".");
    };
  }

  private static String at(@Nullable Location line) {
    return line == null ? "" : " at " + line;
  }

  private static String sentence(String clause) {
    return clause.endsWith(".") ? clause : clause + ".";
  }

  private static String list(Collection<String> names) {
    List<String> shown = new ArrayList<>(names);
    if (shown.size() > MOST_NAMES) {
      shown = new ArrayList<>(shown.subList(0, MOST_NAMES - 1));
      shown.add((names.size() - shown.size()) + " others");
    }
    return shown.size() < 2
        ? String.join("", shown)
        : String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.getLast();
  }
}
