package dev.baton.check.explore;

import dev.baton.check.analyse.Situation;
import dev.baton.check.report.Schedule;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Race;
import dev.baton.check.vm.Strand;
import dev.baton.check.vm.World;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Tries every step from the state that a machine is in, and says what is wrong there. */
final class Examiner {
  /** What an examination finds. */
  enum Verdict {
    FINE,
    /** The policy grew, and the state must be judged anew. */
    LEARNT,
    INVARIANT,
    RACE,
    /** A step fails, or cannot be checked. */
    FAULT,
    DEADLOCK
  }

  /** Is shown each step that moves, and must keep or drop it. */
  @FunctionalInterface
  interface Successors {
    void accept(Attempt step);
  }

  private static final int NOBODY = -1;

  private final Machine machine;
  private final boolean allowRaces;

  /** For each waiting thread, the slot of the thread whose end it waits for. */
  private int[] joins = new int[16];

  /** For each waiting thread, the slot of the thread that holds or is what it waits for. */
  private int[] holders = new int[16];

  private boolean moves;

  Situation situation = Situation.PLAIN;
  Schedule.@Nullable Turn faultyTurn;
  boolean faultIsSpurious;
  @Nullable Race race;

  /** The lowest slot in each ring of threads that each wait for the next. */
  final BitSet knots = new BitSet();

  Examiner(Machine machine, boolean allowRaces) {
    this.machine = machine;
    this.allowRaces = allowRaces;
  }

  Verdict examine(Successors successors) {
    faultyTurn = null;
    faultIsSpurious = false;
    race = null;
    moves = false;
    knots.clear();
    World world = machine.world();
    if (machine.mode().specification()) {
      situation = machine.predicates.observe();
      if (machine.step.fault != null) {
        return machine.isOutdated() ? Verdict.LEARNT : Verdict.INVARIANT;
      }
    } else {
      situation = Situation.PLAIN;
    }
    if (world.hasEnded()) {
      return Verdict.FINE;
    }
    if (joins.length < world.slots()) {
      joins = new int[2 * world.slots()];
      holders = new int[2 * world.slots()];
    }
    for (int slot = 0; slot < world.slots(); slot++) {
      Strand strand = world.strand(slot);
      holders[slot] = NOBODY;
      if (strand != null && !strand.isHalted() && !tryThread(slot, world, successors)) {
        return Verdict.LEARNT;
      }
    }
    findKnots(world.slots());
    if (!machine.races.found().isEmpty()) {
      judgeRaces();
    }
    if (machine.isOutdated()) {
      return Verdict.LEARNT;
    }
    if (race != null || faultyTurn != null) {
      return race != null ? Verdict.RACE : Verdict.FAULT;
    }
    return !moves && isDeadlock(world) ? Verdict.DEADLOCK : Verdict.FINE;
  }

  /** Returns false if the policy grew. */
  @SuppressWarnings("ReferenceEquality")
  private boolean tryThread(int slot, World world, Successors successors) {
    joins[slot] = NOBODY;
    for (Attempt step = machine.firstStep(slot); step != null; step = machine.nextStep()) {
      moves |= step.ending != Attempt.Ending.BLOCKED && !step.spurious;
      if (step.ending == Attempt.Ending.MOVED) {
        successors.accept(step);
        continue;
      }
      machine.drop();
      if (step.ending == Attempt.Ending.LEARNT) {
        return false;
      } else if (step.ending == Attempt.Ending.BLOCKED) {
        holders[slot] = step.holder == null ? NOBODY : world.slotOf(step.holder);
        joins[slot] = step.holder == step.awaited ? holders[slot] : NOBODY;
      } else if (faultyTurn == null || (faultIsSpurious && !step.spurious)) {
        faultyTurn = new Schedule.Turn(slot, step.choice);
        faultIsSpurious = step.spurious;
      }
    }
    return true;
  }

  private void findKnots(int slots) {
    for (int first = 0; first < slots; first++) {
      int slot = holders[first];
      for (int links = 0; links < slots && slot > first; links++) {
        slot = holders[slot];
      }
      if (slot == first) {
        knots.set(first);
      }
    }
  }

  private void judgeRaces() {
    for (Race found : machine.races.found()) {
      if (allowRaces && found.isInRealCode() && !machine.policy.isFrozen()) {
        throw new UncheckableException(
            "threads race on a "
                + found.base.getClass().getSimpleName()
                + ", whose methods cannot be interleaved ("
                + found.second.site().location()
                + ")");
      } else if (found.isIntended() || allowRaces) {
        found.promote(machine.policy);
      } else if (race == null || (isSpurious(race) && !isSpurious(found))) {
        race = found;
      }
    }
    faultIsSpurious = race != null ? isSpurious(race) : faultIsSpurious;
  }

  private static boolean isSpurious(Race race) {
    return race.first.spurious() || race.second.spurious();
  }

  /**
   * With nothing able to move: whether a thread waits that should not. A process may halt, and then
   * those that wait for its end are excused; but any other process that waits, as par's do, is not.
   */
  private boolean isDeadlock(World world) {
    for (int slot = 0; slot < world.slots(); slot++) {
      Strand strand = world.strand(slot);
      if (strand != null && strand.kind != Strand.Kind.DAEMON && !endsAtHalted(slot, world)) {
        return true;
      }
    }
    return false;
  }

  private boolean endsAtHalted(int first, World world) {
    int slot = first;
    for (int links = 0; links <= world.slots() && slot != NOBODY; links++) {
      Strand strand = world.strand(slot);
      if (strand == null || strand.isHalted()) {
        return strand != null;
      }
      slot = joins[slot];
    }
    return false;
  }
}
