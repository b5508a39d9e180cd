package dev.baton.check.explore;

import dev.baton.check.load.LoadedProgram;
import dev.baton.check.report.Schedule;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Policy;

/**
 * Takes each step of a run once, for a debugger to watch. A replay would not do: it takes a step
 * again to describe it, and tries others to see who waits.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** The schedule must be one that a check or a replay of this program has just reported. */
  public static void perform(Program program, Schedule schedule) {
    Violation violation = Violation.of(schedule);
    try (LoadedProgram loaded = LoadedProgram.open(program.ownCode(), program.libraries())) {
      loaded.enterAt(program.mainClass(), program.arguments());
      Policy policy = new Policy(violation.policy());
      policy.setFrozen(true);
      LoadedProgram.Booted booted = loaded.boot(policy);
      Machine machine = booted.machine();
      machine.configure(violation.mode());
      machine.moveTo(booted.initial());
      for (Schedule.Turn turn : violation.turns()) {
        Attempt step = machine.step(turn.thread(), turn.choice());
        if (step == null || step.ending != Attempt.Ending.MOVED) {
          return;
        }
        machine.moveTo(machine.keep());
      }
      if (violation.cycleStart() < 0) {
        // A race, a deadlock or a false invariant lies in what would come next.
        var _ = new Examiner(machine, false).examine(_ -> machine.drop());
      }
    } catch (LoadedProgram.NoEntryException e) {
      throw new InvalidProgramException(String.valueOf(e.getMessage()));
    }
  }
}
