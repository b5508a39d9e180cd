package dev.baton.check.explore;

import dev.baton.check.analyse.Move;
import dev.baton.check.analyse.Paths;
import dev.baton.check.analyse.StateGraph;
import dev.baton.check.load.LoadedProgram;
import dev.baton.check.report.Schedule;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One search of all states under one mode and one policy. With one machine it is a pure function of
 * the two: sweep and walks share the time by work done, and not by the clock.
 */
final class Pass {
  /** How a pass ended. */
  enum Outcome {
    COMPLETE,
    VIOLATED,
    LEARNT,
    /** It was told to give up. */
    POSTPONED,
    /** Two machines disagreed about a state, so it must be made by one. */
    NEEDS_ONE_MACHINE
  }

  /** In the machine's units of work: how long the sweep runs alone, before walks and helpers. */
  private static final long HEAD_START = 8_000_000;

  @Nullable Violation violation;

  /** Whether several machines took part, so that which violation came first was chance. */
  boolean wasParallel;

  private final StateSpace space = new StateSpace();
  private final Machines machines;
  private final Mode mode;
  private final Options options;
  private final Budget budget;
  private final int policyVersion;

  Pass(Machines machines, Mode mode, Options options, Budget budget) {
    this.machines = machines;
    this.mode = mode;
    this.options = options;
    this.budget = budget;
    policyVersion = machines.policy.version();
  }

  StateGraph graph() {
    return space.graph;
  }

  Outcome run(int helpers, BooleanSupplier givesUp) {
    Sweep sweep = newSweep(0);
    sweep.beginAtInitialState();
    Crew.Alarm alarm;
    try (Crew crew = new Crew()) {
      alarm = lead(sweep, crew, helpers, givesUp);
    } catch (UncheckableException e) {
      alarm = new Crew.Alarm(Examiner.Verdict.FAULT, null, e);
    }
    publish();
    if (machines.policy.version() != policyVersion) {
      return Outcome.LEARNT;
    } else if (violation != null) {
      return Outcome.VIOLATED;
    } else if (alarm == null) {
      return untieKnots();
    } else if (alarm.sweep() != null) {
      blame(
          alarm.verdict(), alarm.sweep().examiner, Paths.shortest(graph(), alarm.sweep().current));
      return Outcome.VIOLATED;
    }
    return switch (alarm.trouble()) {
      case null -> Outcome.POSTPONED;
      case CancellationException limit -> throw limit;
      case UncheckableException _ when wasParallel -> Outcome.NEEDS_ONE_MACHINE;
      case RuntimeException trouble -> throw trouble;
      default -> throw (Error) alarm.trouble();
    };
  }

  /** Returns null if every state was visited, or a walk has found a violation. */
  private Crew.@Nullable Alarm lead(Sweep sweep, Crew crew, int helpers, BooleanSupplier givesUp) {
    Machine machine = sweep.machine;
    Walks walks = new Walks(machine, sweep.examiner, budget);
    long start = machine.work();
    long walked = 0;
    while (crew.balance(sweep)) {
      Examiner.Verdict verdict = sweep.visitSome();
      if (verdict != Examiner.Verdict.FINE) {
        return new Crew.Alarm(verdict, sweep, null);
      }
      publish();
      budget.check();
      if (givesUp.getAsBoolean()) {
        return new Crew.Alarm(verdict, null, null);
      }
      long late =
          machine.work() - start - walked - (machines.isCrowded ? HEAD_START / 16 : HEAD_START);
      while (!sweep.isIdle() && walked < walks.share(late)) {
        long before = machine.work();
        Walks.Find find = walks.walk(machines.get(0).initial());
        if (machines.policy.version() != policyVersion) {
          return new Crew.Alarm(Examiner.Verdict.LEARNT, null, null);
        } else if (find != null) {
          blame(find.verdict(), sweep.examiner, find.turns(), false);
          return null;
        }
        walked += machine.work() - before;
      }
      boolean worthHelping = walked > 0 && !walks.hasSeenCrowd() && !wasParallel;
      for (int number = 1; worthHelping && number <= helpers; number++) {
        int helper = number;
        crew.hire(() -> newSweep(helper));
      }
      wasParallel = crew.hasHelpers();
    }
    return crew.alarm();
  }

  private Sweep newSweep(int number) {
    LoadedProgram.Booted booted = machines.get(number);
    booted.machine().configure(mode);
    return new Sweep(booted.machine(), booted.initial(), options.allowRaces(), space);
  }

  private void publish() {
    budget.states = space.states();
    budget.transitions = space.transitions();
  }

  /** Threads that wait for one another in a ring are deadlocked, even while others go on. */
  private Outcome untieKnots() {
    int state = space.firstLastingKnot();
    if (state < 0) {
      return Outcome.COMPLETE;
    }
    blame(Examiner.Verdict.DEADLOCK, null, Paths.shortest(graph(), state));
    return Outcome.VIOLATED;
  }

  private void blame(Examiner.Verdict verdict, @Nullable Examiner examiner, int[] path) {
    boolean spurious = Arrays.stream(path).anyMatch(edge -> graph().move(edge).spurious());
    blame(verdict, examiner, turnsOf(path), spurious);
  }

  private void blame(
      Examiner.Verdict verdict,
      @Nullable Examiner examiner,
      List<Schedule.Turn> path,
      boolean spurious) {
    List<Schedule.Turn> turns = new ArrayList<>(path);
    if (examiner != null && verdict == Examiner.Verdict.FAULT) {
      turns.add(examiner.faultyTurn);
    }
    violation =
        new Violation(
            Violation.Ending.valueOf(verdict.name()),
            mode,
            machines.policy.settings(),
            turns,
            -1,
            spurious || (examiner != null && examiner.faultIsSpurious),
            options.fairness(),
            null,
            "");
  }

  List<Schedule.Turn> turnsOf(int[] edges) {
    List<Schedule.Turn> turns = new ArrayList<>();
    for (int edge : edges) {
      Move move = graph().move(edge);
      turns.add(new Schedule.Turn(move.thread(), move.choice()));
    }
    return turns;
  }
}
