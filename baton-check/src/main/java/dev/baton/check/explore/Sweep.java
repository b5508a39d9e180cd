package dev.baton.check.explore;

import dev.baton.check.analyse.Move;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Fingerprint;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Version;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * One machine's part in visiting every state once: those that it is the first to reach, and those
 * that another sweep gives it.
 *
 * <p>It begins breadth first, which gives small programs their shortest traces. Later it stays in
 * one neighbourhood for a while, since moving the machine costs as much as the way is long.
 */
final class Sweep {
  /** A state that has a number, but whose steps have not been tried. */
  record Pending(int number, Fingerprint fingerprint, Version version) {}

  private static final int BREADTH_FIRST_STATES = 50_000;

  /** Ends the breadth-first start early in a long, narrow graph, where neighbours lie far apart. */
  private static final long BREADTH_FIRST_TRAVEL = 4_000_000;

  private static final int NEIGHBOURHOOD = 256;
  private static final int LARGEST_GIFT = 1024;

  /** In the machine's units of work. */
  private static final long SLICE = 100_000;

  final Machine machine;
  final Examiner examiner;

  private final StateSpace space;
  private final Version initial;
  private final Deque<Pending> frontier = new ArrayDeque<>();
  private final Deque<Pending> nearby = new ArrayDeque<>();
  private final List<Move> moves = new ArrayList<>();
  private int[] targets = new int[16];
  private final Examiner.Successors successors = this::addSuccessor;
  private int visitsNearby;
  private long travel;

  /** The number of the state that was visited last. */
  int current;

  Sweep(Machine machine, Version initial, boolean allowRaces, StateSpace space) {
    this.machine = machine;
    this.initial = initial;
    this.space = space;
    examiner = new Examiner(machine, allowRaces);
  }

  void beginAtInitialState() {
    Fingerprint fingerprint = machine.moveTo(initial);
    frontier.add(new Pending(~space.add(fingerprint), fingerprint, initial));
  }

  boolean isIdle() {
    return frontier.isEmpty() && nearby.isEmpty();
  }

  /** Visits states for a few milliseconds, or until one is not fine. */
  Examiner.Verdict visitSome() {
    Examiner.Verdict verdict = Examiner.Verdict.FINE;
    long end = machine.work() + SLICE;
    while (verdict == Examiner.Verdict.FINE && !isIdle() && machine.work() < end) {
      verdict = visit(next());
    }
    if (verdict == Examiner.Verdict.FINE && isIdle()) {
      requireRestored(machine.isIntact());
    }
    return verdict;
  }

  /** Gives up to half of the states that it has yet to visit. */
  List<Pending> give() {
    List<Pending> gift = new ArrayList<>();
    for (int left = Math.min(frontier.size() / 2, LARGEST_GIFT); left > 0; left--) {
      gift.add(frontier.remove());
    }
    return gift;
  }

  /** Takes over another machine's states, by making the steps that lead to them. */
  void take(List<Pending> gift) {
    IdentityHashMap<Version, Version> own = new IdentityHashMap<>();
    Deque<Version> missing = new ArrayDeque<>();
    for (Pending state : gift) {
      Version foreign = state.version;
      for (; foreign.parent != null && !own.containsKey(foreign); foreign = foreign.parent) {
        missing.push(foreign);
      }
      Version reached = own.getOrDefault(foreign, initial);
      while (!missing.isEmpty()) {
        foreign = missing.pop();
        machine.moveTo(reached);
        Attempt step = machine.step(foreign.slot, foreign.choice);
        if (step == null || step.ending != Attempt.Ending.MOVED) {
          machine.drop();
          throw new UncheckableException("it does not behave the same twice");
        }
        reached = machine.keep();
        own.put(foreign, reached);
      }
      frontier.add(new Pending(state.number, state.fingerprint, reached));
    }
  }

  private Examiner.Verdict visit(Pending state) {
    current = state.number;
    long before = machine.travel();
    Fingerprint restored = machine.moveTo(state.version);
    travel += machine.travel() - before;
    requireRestored(
        restored.high() == state.fingerprint.high() && restored.low() == state.fingerprint.low());
    moves.clear();
    Examiner.Verdict verdict = examiner.examine(successors);
    space.addEdges(current, examiner.situation, moves, targets);
    if (!examiner.knots.isEmpty()) {
      space.addKnots(current, examiner.knots);
    }
    return verdict;
  }

  private static void requireRestored(boolean restored) {
    if (!restored) {
      throw new UncheckableException("it changes something that the checker cannot set back");
    }
  }

  private Pending next() {
    boolean staysNear = current > BREADTH_FIRST_STATES || travel > BREADTH_FIRST_TRAVEL;
    if (!nearby.isEmpty() && staysNear && ++visitsNearby < NEIGHBOURHOOD) {
      return nearby.remove();
    }
    visitsNearby = 0;
    while (!nearby.isEmpty()) {
      frontier.add(nearby.remove());
    }
    return frontier.remove();
  }

  private void addSuccessor(Attempt step) {
    Fingerprint fingerprint = machine.fingerprint();
    int number = space.add(fingerprint);
    if (moves.size() == targets.length) {
      targets = Arrays.copyOf(targets, 2 * moves.size());
    }
    targets[moves.size()] = number < 0 ? ~number : number;
    moves.add(step.move());
    if (number < 0) {
      nearby.add(new Pending(~number, fingerprint, machine.keep()));
    } else {
      machine.drop();
    }
  }
}
