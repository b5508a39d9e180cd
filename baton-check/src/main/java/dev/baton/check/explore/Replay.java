package dev.baton.check.explore;

import dev.baton.check.analyse.Move;
import dev.baton.check.analyse.Request;
import dev.baton.check.analyse.Situation;
import dev.baton.check.load.LoadedProgram;
import dev.baton.check.report.Schedule;
import dev.baton.check.report.Trace;
import dev.baton.check.terms.Fairness;
import dev.baton.check.terms.Result;
import dev.baton.check.trace.Story;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Fault;
import dev.baton.check.vm.Fingerprint;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Policy;
import dev.baton.check.vm.Race;
import dev.baton.check.vm.Version;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Makes a violation's run again on a machine of its own, tests that it is one, and tells it. */
final class Replay {
  /** A run that went wrong as it was said to. */
  record Told(Result result, String summary, Trace trace) {}

  /** Of a longer run, only the end is told. */
  private static final int MOST_TOLD = 3000;

  final Machine machine;

  private final Violation violation;
  private final Story story;
  private final Examiner examiner;
  private Version state;

  // Of the cycle, or of the whole run if it has none.
  private final Set<String> movers = new LinkedHashSet<>();
  private final Set<String> winners = new LinkedHashSet<>();
  private final BitSet moved = new BitSet();
  private final BitSet everAble = new BitSet();
  private final BitSet everUnable = new BitSet();
  private String victimName = "";
  private boolean victimWaits = true;
  private boolean answered;
  private boolean changesShared;

  Replay(LoadedProgram program, Violation violation) {
    this.violation = violation;
    Policy policy = new Policy(violation.policy());
    policy.setFrozen(true);
    LoadedProgram.Booted booted = program.boot(policy);
    machine = booted.machine();
    state = booted.initial();
    machine.configure(violation.mode());
    story = new Story(machine);
    examiner = new Examiner(machine, false);
  }

  /** Throws StaleScheduleException if the run does not go as the violation says. */
  Told run() {
    List<Schedule.Turn> turns = violation.turns();
    Fingerprint cycleStart = null;
    machine.moveTo(state);
    story.arrive(state);
    for (int i = 0; i < turns.size(); i++) {
      boolean inCycle = violation.cycleStart() >= 0 && i >= violation.cycleStart();
      boolean told = inCycle || i >= turns.size() - MOST_TOLD;
      if (i == violation.cycleStart()) {
        cycleStart = machine.roughFingerprint();
        story.beginCycle();
      }
      if (inCycle) {
        noteCycleState();
      }
      Attempt step = take(turns.get(i), i, told);
      if (step.fault != null
          && i == turns.size() - 1
          && violation.ending() == Violation.Ending.FAULT) {
        return tellFault(step.fault);
      }
      require(step.ending == Attempt.Ending.MOVED, "step " + (i + 1) + " cannot be taken");
      List<Move.Mark> marks = List.copyOf(step.marks);
      changesShared |= inCycle && step.changesShared;
      state = machine.keep();
      if (inCycle || i == turns.size() - 1) {
        noteMove(step.slot, marks);
      }
      machine.moveTo(state);
      if (told) {
        story.arrive(state);
      }
    }
    if (cycleStart != null) {
      require(cycleStart.equals(machine.roughFingerprint()), "its cycle does not close");
      return tellCycle();
    }
    return tellEnd();
  }

  private Attempt take(Schedule.Turn turn, int index, boolean told) {
    Attempt step = machine.step(turn.thread(), turn.choice());
    if (step == null) {
      throw new StaleScheduleException("step " + (index + 1) + " cannot be taken");
    }
    if (!told) {
      return step;
    }
    machine.drop();
    return story.retell();
  }

  private void noteCycleState() {
    BitSet able = new BitSet();
    examiner.examine(
        step -> {
          able.set(step.slot, able.get(step.slot) || !step.spurious);
          machine.drop();
        });
    everAble.or(able);
    BitSet unable = new BitSet();
    unable.set(0, Math.max(machine.world().slots(), everAble.length()));
    unable.andNot(able);
    everUnable.or(unable);
    Situation situation = examiner.situation;
    victimWaits &= violation.victim() == null || situation.open().contains(violation.victim());
    answered |= situation.answered().contains(violation.property());
  }

  private void noteMove(int slot, List<Move.Mark> marks) {
    Request victim = violation.victim();
    victimName = victim == null ? "" : story.nameAt(victim.thread());
    moved.set(slot);
    movers.add(story.nameAt(slot));
    for (Move.Mark mark : marks) {
      if (mark.kind() == Move.Kind.GRANTED) {
        victimWaits &= !mark.request().equals(victim);
        winners.add(story.nameAt(mark.request().thread()));
      }
    }
  }

  private Told tellFault(Fault fault) {
    String thread = story.nameAt(fault.slot());
    List<Fault.Call> stack = story.stackOf(fault);
    Throwable throwable = fault.throwable();
    // The step's writes stay, since the throwable's text may rest on them.
    machine.moveTo(machine.keep());
    String death = throwable == null ? null : machine.quietly(() -> Summaries.describe(throwable));
    String summary =
        fault.result() == Result.INCOMPLETE || throwable == null
            ? Summaries.fault(fault, thread, Story.lineOf(stack))
            : Summaries.death(
                thread,
                Objects.requireNonNullElse(death, throwable.getClass().getName()),
                Story.lineOf(stack));
    return new Told(fault.result(), summary, story.finish(stack));
  }

  private Told tellEnd() {
    Examiner.Verdict verdict = examiner.examine(_ -> machine.drop());
    Fault fault = machine.step.fault;
    Race race = examiner.race;
    Violation.Ending ending = violation.ending();
    if (ending == Violation.Ending.INVARIANT
        && verdict == Examiner.Verdict.INVARIANT
        && fault != null) {
      return new Told(fault.result(), Summaries.invariant(fault), story.finish(List.of()));
    } else if (ending == Violation.Ending.RACE && race != null) {
      return tellRace(race);
    } else if (ending == Violation.Ending.DEADLOCK
        && (verdict == Examiner.Verdict.DEADLOCK || !examiner.knots.isEmpty())) {
      story.tellApproaches();
      Trace trace = story.finish(List.of());
      return new Told(Result.DEADLOCK, Summaries.deadlock(trace), trace);
    } else if (ending == Violation.Ending.OVERTAKING
        && !winners.isEmpty()
        && examiner.situation.open().contains(violation.victim())) {
      return told(Result.OVERTAKING);
    } else if (ending == Violation.Ending.LEADS_TO
        && !examiner.situation.answered().contains(violation.property())) {
      return told(Result.STARVATION);
    }
    throw new StaleScheduleException("the run no longer goes wrong at its end");
  }

  private Told tellRace(Race race) {
    List<Summaries.Racer> racers = new ArrayList<>();
    List<Fault.Call> stack = List.of();
    for (Race.Side side : List.of(race.first, race.second)) {
      String thread = story.nameAt(side.slot());
      take(new Schedule.Turn(side.slot(), side.choice()), violation.turns().size(), false);
      machine.drop();
      stack = story.retell(race, side);
      machine.drop();
      racers.add(
          new Summaries.Racer(
              thread,
              side.write(),
              Objects.requireNonNullElse(Story.lineOf(stack), side.site().location())));
    }
    String summary = Summaries.race(story.nameOf(race), racers.get(0), racers.get(1));
    return new Told(Result.RACE, summary, story.finish(stack));
  }

  private Told tellCycle() {
    BitSet neglected = (BitSet) everAble.clone();
    neglected.andNot(moved);
    if (violation.fairness() == Fairness.WEAK) {
      neglected.andNot(everUnable);
    }
    boolean spinning = violation.ending() == Violation.Ending.SPINNING;
    require(
        spinning || violation.fairness() == Fairness.NONE || neglected.isEmpty(),
        "its cycle is not fair");
    require(
        victimWaits && !answered && !(spinning && changesShared), "its cycle now makes progress");
    boolean starves =
        violation.ending() == Violation.Ending.STARVATION
            || violation.ending() == Violation.Ending.LEADS_TO;
    return told(starves ? Result.STARVATION : Result.LIVELOCK);
  }

  private Told told(Result result) {
    String summary = Summaries.liveness(violation, victimName, movers, winners);
    return new Told(result, summary, story.finish(List.of()));
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new StaleScheduleException(complaint);
    }
  }
}
