package dev.baton.check.explore;

import dev.baton.check.analyse.Finding;
import dev.baton.check.analyse.Liveness;
import dev.baton.check.analyse.Move;
import dev.baton.check.analyse.Paths;
import dev.baton.check.analyse.StateGraph;
import dev.baton.check.analyse.Waiting;
import dev.baton.check.load.LoadedProgram;
import dev.baton.check.report.Schedule;
import dev.baton.check.vm.Feature;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Mode;
import dev.baton.check.vm.Policy;
import dev.baton.check.vm.Version;
import java.util.ArrayList;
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

  /** In the machine's units of work: the sweep's head start, and each later turn. */
  private static final long HEAD_START = 8_000_000;

  private static final long SLICE = 100_000;

  /** How a pass ended. */
  private enum Outcome {
    COMPLETE,
    VIOLATED,
    LEARNT,
    /** It has left the other half of the time to the second pass. */
    POSTPONED
  }

  final Machine machine;

  private final Options options;
  private final Budget budget;
  private final Policy policy = new Policy(List.of());
  private final Version initial;
  private final Examiner examiner;
  private final Walks walks;
  private StateGraph graph = new StateGraph();
  private @Nullable Violation violation;

  Search(LoadedProgram program, Options options, Budget budget) {
    this.options = options;
    this.budget = budget;
    LoadedProgram.Booted booted = program.boot(policy);
    machine = booted.machine();
    initial = booted.initial();
    examiner = new Examiner(machine, options.allowRaces());
    walks = new Walks(machine, examiner, budget);
  }

  /** Returns null if the program is verified; throws CancellationException at a limit. */
  @Nullable Violation run() {
    machine.configure(mode(false, false));
    for (int i = 0; i < WARM_UP_WALKS; i++) {
      walks.walk(initial); // Teaches the policy most of what it needs, before a restart costs much.
    }
    Violation found = search(options.spuriousWakeups());
    if (found == null || !found.spurious()) {
      return found;
    }
    try {
      Violation plainer = search(false);
      return plainer != null && plainer.ending() == found.ending() ? plainer : found;
    } catch (CancellationException limit) {
      return found;
    }
  }

  private @Nullable Violation search(boolean spurious) {
    while (true) {
      Outcome first = pass(mode(false, spurious));
      Outcome last = first;
      if (needsSecondPass() && (first == Outcome.COMPLETE || first == Outcome.POSTPONED)) {
        last = pass(mode(true, spurious));
      }
      if (last == Outcome.VIOLATED) {
        return violation;
      }
      if (last == Outcome.COMPLETE && first == Outcome.COMPLETE) {
        return judgeLiveness().map(this::violationOf).orElse(null);
      }
    }
  }

  private Mode mode(boolean specification, boolean spurious) {
    return new Mode(
        specification,
        options.reduce(),
        spurious,
        specification && options.waiting() != Waiting.ANY);
  }

  private boolean needsSecondPass() {
    return options.terminates() || policy.has(Feature.MARKS);
  }

  private Outcome pass(Mode mode) {
    machine.configure(mode);
    boolean mayPostpone = !mode.specification() && !budget.isHalfSpent();
    Sweep sweep = new Sweep(machine, examiner, initial);
    graph = sweep.graph;
    long start = machine.work();
    long walked = 0;
    while (true) {
      Examiner.Verdict verdict = Examiner.Verdict.FINE;
      long sliceEnd = machine.work() + SLICE;
      while (verdict == Examiner.Verdict.FINE && !sweep.isComplete() && machine.work() < sliceEnd) {
        verdict = sweep.visitNext();
      }
      budget.states = sweep.states();
      budget.transitions = graph.edges();
      if (verdict == Examiner.Verdict.LEARNT) {
        budget.check();
        return Outcome.LEARNT;
      } else if (verdict != Examiner.Verdict.FINE) {
        int[] path = Paths.shortest(graph, sweep.current);
        return violated(verdict, turnsOf(path), isSpurious(path));
      } else if (sweep.isComplete()) {
        return Outcome.COMPLETE;
      }
      budget.check();
      if (mayPostpone && needsSecondPass() && budget.isHalfSpent()) {
        return Outcome.POSTPONED;
      }
      while (walked < shareOfWalks(machine.work() - start - walked)) {
        long before = machine.work();
        int version = policy.version();
        Walks.Find find = walks.walk(initial);
        if (policy.version() != version) {
          return Outcome.LEARNT;
        } else if (find != null) {
          return violated(find.verdict(), find.turns(), false);
        }
        walked += machine.work() - before;
      }
    }
  }

  /** Walks find early what they find at all, so their share falls as the sweep goes on. */
  private static long shareOfWalks(long swept) {
    long late = swept - HEAD_START;
    return late <= 0 ? 0 : Math.min(late / 2, HEAD_START + late / 12);
  }

  private Outcome violated(Examiner.Verdict verdict, List<Schedule.Turn> path, boolean spurious) {
    List<Schedule.Turn> turns = new ArrayList<>(path);
    if (verdict == Examiner.Verdict.FAULT) {
      turns.add(examiner.faultyTurn);
    }
    violation =
        new Violation(
            Violation.Ending.valueOf(verdict.name()),
            machine.mode(),
            policy.settings(),
            turns,
            -1,
            spurious || examiner.faultIsSpurious,
            options.fairness(),
            null,
            "");
    return Outcome.VIOLATED;
  }

  /** A request that nobody is ever granted says more than that threads spin. */
  private Optional<Finding> judgeLiveness() {
    Optional<Finding> found =
        machine.mode().specification()
            ? Liveness.find(graph, options.fairness(), options.waiting(), options.terminates())
            : Optional.empty();
    return found
        .filter(finding -> finding.kind() == Finding.Kind.NO_PROGRESS)
        .or(() -> Liveness.spinning(graph))
        .or(() -> found);
  }

  private Violation violationOf(Finding finding) {
    List<Schedule.Turn> turns = turnsOf(finding.leadIn());
    turns.addAll(turnsOf(finding.cycle()));
    return new Violation(
        Violation.Ending.valueOf(finding.kind().name()),
        machine.mode(),
        policy.settings(),
        turns,
        finding.cycle().length == 0 ? -1 : finding.leadIn().length,
        false,
        options.fairness(),
        finding.victim(),
        finding.property());
  }

  private List<Schedule.Turn> turnsOf(int[] edges) {
    List<Schedule.Turn> turns = new ArrayList<>();
    for (int edge : edges) {
      Move move = graph.move(edge);
      turns.add(new Schedule.Turn(move.thread(), move.choice()));
    }
    return turns;
  }

  private boolean isSpurious(int[] edges) {
    for (int edge : edges) {
      if (graph.move(edge).spurious()) {
        return true;
      }
    }
    return false;
  }
}
