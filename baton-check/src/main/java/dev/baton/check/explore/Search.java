package dev.baton.check.explore;

import dev.baton.check.analyse.Finding;
import dev.baton.check.analyse.Liveness;
import dev.baton.check.report.Schedule;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Waiting;
import dev.baton.check.vm.Feature;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Mode;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a violation, in up to two passes. The first finds races, faults and deadlocks, with
 * every reduction. The second, if the program or the options ask for more, keeps apart the steps
 * that a specification can tell apart. Whenever the policy grows, both begin again.
 */
final class Search {
  private static final int WARM_UP_WALKS = 2;

  /** More would mostly wait for the table of states. */
  private static final int MOST_MACHINES = 4;

  private final Machines machines;
  private final Options options;
  private final Budget budget;
  private int helpers = Math.min(Runtime.getRuntime().availableProcessors(), MOST_MACHINES) - 1;
  private boolean foundByChance;

  Search(Machines machines, Options options, Budget budget) {
    this.machines = machines;
    this.options = options;
    this.budget = budget;
  }

  /** Returns null if the program is verified; throws CancellationException at a limit. */
  @Nullable Violation run() {
    warmUp();
    Violation found = search(options.spuriousWakeups());
    try {
      if (found != null && foundByChance) { // One machine always finds the same.
        helpers = 0;
        Violation again = search(options.spuriousWakeups());
        found = again != null ? again : found;
      }
      if (found != null && found.spurious()) {
        Violation plainer = search(false);
        return plainer != null && plainer.isSafety() ? plainer : found;
      }
    } catch (CancellationException limit) {
      // What was found first will do.
    }
    return found;
  }

  /** Teaches the policy most of what it needs, before beginning again costs much. */
  private void warmUp() {
    Machine machine = machines.get(0).machine();
    machine.configure(mode(false, false));
    Walks walks = new Walks(machine, new Examiner(machine, options.allowRaces()), budget);
    for (int i = 0; i < WARM_UP_WALKS; i++) {
      walks.walk(machines.get(0).initial());
    }
    machines.isCrowded = walks.hasSeenCrowd();
  }

  private @Nullable Violation search(boolean spurious) {
    while (true) {
      // Runs made under an earlier policy may have come to outcomes that the program cannot.
      machines.all().forEach(machine -> machine.outcomes.clear());
      boolean early = !budget.isHalfSpent();
      Pass pass = new Pass(machines, mode(false, spurious), options, budget);
      Pass.Outcome first =
          pass.run(helpers, () -> early && needsSecondPass() && budget.isHalfSpent());
      Pass.Outcome last = first;
      if (needsSecondPass()
          && (first == Pass.Outcome.COMPLETE || first == Pass.Outcome.POSTPONED)) {
        pass = new Pass(machines, mode(true, spurious), options, budget);
        last = pass.run(helpers, () -> false);
      }
      if (last == Pass.Outcome.NEEDS_ONE_MACHINE) {
        helpers = 0;
      } else if (last == Pass.Outcome.VIOLATED) {
        foundByChance = pass.wasParallel;
        return pass.violation;
      } else if (last == Pass.Outcome.COMPLETE && first == Pass.Outcome.COMPLETE) {
        return judgeLiveness(pass, mode(needsSecondPass(), spurious));
      }
    }
  }

  private Mode mode(boolean specification, boolean spurious) {
    boolean tracksLine = specification && options.waiting() != Waiting.ANY;
    // Being held up before a private action changes the order of grants, and may last for ever.
    boolean delaysCount = tracksLine || (specification && options.fairness() == Fairness.NONE);
    return new Mode(specification, options.reduce() && !delaysCount, spurious, tracksLine);
  }

  private boolean needsSecondPass() {
    return options.terminates() || machines.policy.has(Feature.MARKS);
  }

  /** A request that nobody is ever granted says more than that threads spin. */
  private @Nullable Violation judgeLiveness(Pass pass, Mode mode) {
    Optional<Finding> unfair =
        mode.specification()
            ? Liveness.find(
                pass.graph(), options.fairness(), options.waiting(), options.terminates())
            : Optional.empty();
    Finding finding =
        unfair
            .filter(found -> found.kind() == Finding.Kind.NO_PROGRESS)
            .or(() -> Liveness.spinning(pass.graph()))
            .or(() -> unfair)
            .orElse(null);
    if (finding == null) {
      return null;
    }
    List<Schedule.Turn> turns = pass.turnsOf(finding.leadIn());
    turns.addAll(pass.turnsOf(finding.cycle()));
    return new Violation(
        Violation.Ending.valueOf(finding.kind().name()),
        mode,
        machines.policy.settings(),
        turns,
        finding.cycle().length == 0 ? -1 : finding.leadIn().length,
        false,
        options.fairness(),
        finding.victim(),
        finding.property());
  }
}
