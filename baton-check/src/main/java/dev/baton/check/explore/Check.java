package dev.baton.check.explore;

import dev.baton.check.load.LoadedProgram;
import dev.baton.check.report.Diagram;
import dev.baton.check.report.Report;
import dev.baton.check.report.Schedule;
import dev.baton.check.report.Trace;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.vm.Feature;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** One check of one program, from the search to the report. It runs on a thread of its own. */
final class Check {
  private final LoadedProgram program;
  private final Options options;
  private final Budget budget;
  private final Set<String> assumptions = new TreeSet<>();
  private final Set<String> outcomes = new TreeSet<>();
  private boolean searching = true;

  Check(LoadedProgram program, Options options, Budget budget) {
    this.program = program;
    this.options = options;
    this.budget = budget;
  }

  Report search() {
    Machines machines = new Machines(program);
    Violation violation;
    try {
      violation = new Search(machines, options, budget).run();
    } catch (CancellationException | OutOfMemoryError limit) {
      budget.reach(Budget.Limit.MEMORY); // Unless another limit is the cause.
      machines.all().forEach(this::gather);
      return limitReached();
    } catch (UncheckableException e) {
      return uncheckable(e.getMessage());
    } finally {
      stopSearching();
    }
    machines.all().forEach(this::gather);
    if (violation == null) {
      Machine machine = machines.get(0).machine();
      Diagram diagram =
          options.diagram()
              ? Diagrams.draw(program, machine.mode(), machine.policy.settings(), null)
              : null;
      return report(Result.VERIFIED, Summaries.verified(), Trace.NONE, null, diagram);
    }
    try {
      return tell(violation);
    } catch (StaleScheduleException e) {
      return uncheckable("it does not behave the same twice (" + e.getMessage() + ")");
    }
  }

  Report replay(Schedule schedule) {
    stopSearching();
    budget.states = schedule.turns().size() + 1L;
    budget.transitions = schedule.turns().size();
    return tell(Violation.of(schedule));
  }

  /** Interrupts the search's thread, unless it has moved on to telling what it found. */
  synchronized boolean cancel(Thread searcher) {
    if (searching) {
      searcher.interrupt();
    }
    return searching;
  }

  private synchronized void stopSearching() {
    searching = false;
    Thread.interrupted();
  }

  private Report tell(Violation violation) {
    Replay replay = new Replay(program, violation);
    Replay.Told told = replay.run();
    gather(replay.machine);
    if (violation.ending() == Violation.Ending.SPINNING && replay.machine.has(Feature.CLOCK)) {
      String clause =
          "it may be waiting for the clock to move, which under the checker it does not";
      return report(
          Result.INCOMPLETE, Summaries.uncheckable(clause, null), told.trace(), null, null);
    }
    Diagram diagram =
        options.diagram()
            ? Diagrams.draw(program, violation.mode(), violation.policy(), violation.turns())
            : null;
    Schedule schedule = told.result() == Result.INCOMPLETE ? null : violation.toSchedule();
    return report(told.result(), told.summary(), told.trace(), schedule, diagram);
  }

  private void gather(Machine machine) {
    assumptions.addAll(machine.assumptions);
    outcomes.addAll(machine.outcomes);
    Policy policy = machine.policy;
    if (!options.spuriousWakeups()) {
      assumptions.add("there are no spurious wake-ups");
    }
    if (options.allowRaces()) {
      assumptions.add("variables that race behave as volatile ones");
    }
    if ((policy.has(Feature.MARKS) || options.terminates())
        && options.fairness() != Fairness.NONE) {
      assumptions.add(
          "the scheduler is " + options.fairness().name().toLowerCase(Locale.ROOT) + "ly fair");
    }
  }

  Report limitReached() {
    return report(Result.INCOMPLETE, Summaries.limit(budget), Trace.NONE, null, null);
  }

  Report uncheckable(@Nullable String clause) {
    return report(
        Result.INCOMPLETE,
        Summaries.uncheckable(String.valueOf(clause), null),
        Trace.NONE,
        null,
        null);
  }

  private Report report(
      Result result,
      String summary,
      Trace trace,
      @Nullable Schedule schedule,
      @Nullable Diagram diagram) {
    return new Report(
        result,
        summary,
        result == Result.INCOMPLETE && budget.limit != Budget.Limit.NONE,
        budget.states,
        budget.transitions,
        new ArrayList<>(assumptions),
        List.copyOf(outcomes),
        trace,
        schedule,
        diagram);
  }
}
