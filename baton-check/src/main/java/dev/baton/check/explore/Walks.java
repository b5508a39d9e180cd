package dev.baton.check.explore;

import dev.baton.check.code.PauseSite;
import dev.baton.check.report.Schedule;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Fingerprint;
import dev.baton.check.vm.Frame;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Strand;
import dev.baton.check.vm.Version;
import dev.baton.check.vm.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Seeded random runs, which reach depths that a breadth-first search of a large program never does.
 *
 * <p>Each walk ranks the threads at random and runs the best few that can move, now and then
 * sending one to the back. As in PCT (Burckhardt and others, 2010), a fault that needs few switches
 * is then found with a chance that falls only slowly with the number of threads. Half the walks
 * choose among places in the code instead, so that one odd thread in a crowd has its turn.
 */
final class Walks {
  /** What a walk has found, and the steps that lead there. */
  record Find(Examiner.Verdict verdict, List<Schedule.Turn> turns) {}

  private static final int[] GROUPS = {1, 1, 2, 2, 3, Integer.MAX_VALUE};
  private static final int[] STEPS_PER_DEMOTION = {1, 2, 3, 10, 40, 200, 2000};
  private static final int SHORTEST = 500;
  private static final int MOST_REPEATS = 40;
  private static final int CROWD = 24;

  /**
   * In a crowd, all but one in this many walks are short ones from where the crowd has gathered.
   */
  private static final int SALLIES = 32;

  private static final int SHORTEST_SALLY = 8;
  private static final long EARLY_WORK = 4_000_000;

  /** Examining a state costs a step for each thread, so among many it is done less often. */
  private static final int THREADS_PER_EXAMINATION = 8;

  private final Machine machine;
  private final Examiner examiner;
  private final Budget budget;
  private final Random random = new Random(1);
  private int count;

  /** The slots of the live threads, best first. */
  private final List<Integer> ranking = new ArrayList<>();

  private int group;
  private int stepsPerDemotion;
  private boolean startersFirst;
  private boolean byPosition;
  private int mostThreads;

  /** The earliest state known in which the most threads are alive. */
  private @Nullable Version gathering;

  private int lastMover;

  Walks(Machine machine, Examiner examiner, Budget budget) {
    this.machine = machine;
    this.examiner = examiner;
    this.budget = budget;
  }

  /**
   * The work that walks should have had, for some that the sweep has had. They find early what they
   * find at all, so their share falls; unless there are so many threads that the sweep has no hope.
   */
  long share(long swept) {
    return hasSeenCrowd() ? 3 * swept : Math.min(swept / 4, EARLY_WORK + swept / 16);
  }

  boolean hasSeenCrowd() {
    return mostThreads > CROWD;
  }

  /** Makes one walk. If the policy grows on the way, what it finds cannot be replayed. */
  @Nullable Find walk(Version initial) {
    count++;
    ranking.clear();
    group = count == 1 ? 1 : GROUPS[random.nextInt(GROUPS.length)];
    stepsPerDemotion = STEPS_PER_DEMOTION[random.nextInt(STEPS_PER_DEMOTION.length)];
    startersFirst = count == 1 || random.nextBoolean();
    byPosition = random.nextBoolean();
    Version state =
        gathering != null && hasSeenCrowd() && count % SALLIES != 0 ? gathering : initial;
    int doublings = Math.min(Integer.numberOfTrailingZeros(count), 10);
    long length =
        state.depth > 0
            ? state.depth + (SHORTEST_SALLY << doublings)
            : SHORTEST << (hasSeenCrowd() ? Math.max(0, doublings - 5) : doublings);
    Set<Fingerprint> seen = new HashSet<>();
    for (int repeats = 0, steps = 1; state.depth < length && repeats < MOST_REPEATS; steps++) {
      boolean isNew = seen.add(machine.moveTo(state));
      if (machine.world().hasEnded() && !machine.mode().specification()) {
        break;
      }
      if (!isNew && !ranking.isEmpty()) {
        repeats++;
        ranking.add(ranking.removeFirst());
      }
      Version next = machine.world().hasEnded() ? null : advance();
      if (next == null || random.nextInt(1 + ranking.size() / THREADS_PER_EXAMINATION) == 0) {
        machine.races.clear();
        Examiner.Verdict verdict = examiner.examine(_ -> machine.drop());
        if (verdict == Examiner.Verdict.LEARNT) {
          machine.configure(machine.mode());
          continue;
        } else if (verdict != Examiner.Verdict.FINE) {
          return new Find(verdict, state.turns());
        } else if (next == null) {
          break;
        }
      }
      state = next;
      lastMover = state.slot;
      if (gathering == null
          || state.threads() > gathering.threads()
          || (state.threads() == gathering.threads() && state.depth < gathering.depth)) {
        gathering = state;
      }
      if (steps % 256 == 0) {
        budget.check();
      }
    }
    return null;
  }

  /** Returns the next state, or null if the present one needs examining. */
  private @Nullable Version advance() {
    World world = machine.world();
    boolean switches = ranking.isEmpty() || !canRun(world.strand(ranking.getFirst()));
    boolean justStarted = rerank(world) && startersFirst;
    if (byPosition
        && !ranking.isEmpty()
        && (switches || random.nextInt(stepsPerDemotion) == 0)
        && !justStarted) {
      ranking.addFirst(ranking.remove(rankAtRandomPosition(world)));
    }
    int skipped = byPosition ? 0 : random.nextInt(Math.max(1, Math.min(group, ranking.size())));
    for (int i = 0; i < ranking.size(); i++) {
      int rank = (i + skipped) % ranking.size();
      Version next = null;
      int options = 0;
      for (Attempt step = machine.firstStep(ranking.get(rank));
          step != null;
          step = machine.nextStep()) {
        if (step.ending == Attempt.Ending.MOVED
            && !step.spurious
            && random.nextInt(++options) == 0) {
          next = machine.keep();
          continue;
        }
        machine.drop();
        if (step.ending == Attempt.Ending.FAILED || step.ending == Attempt.Ending.LEARNT) {
          return null;
        }
      }
      if (next != null) {
        boolean isStarting = startersFirst && next.threads() > world.slots();
        if (!byPosition && !isStarting && random.nextInt(stepsPerDemotion) == 0) {
          ranking.add(ranking.remove(rank));
        }
        return next;
      }
    }
    return null;
  }

  /** Each place in the code is as likely as any other, however many threads stand there. */
  private int rankAtRandomPosition(World world) {
    Map<List<PauseSite>, List<Integer>> ranks = new LinkedHashMap<>();
    for (int rank = 0; rank < ranking.size(); rank++) {
      List<PauseSite> position = new ArrayList<>();
      Frame frame = Objects.requireNonNull(world.strand(ranking.get(rank))).top();
      for (; frame != null; frame = frame.caller()) {
        position.add(frame.site);
      }
      ranks.computeIfAbsent(position, _ -> new ArrayList<>()).add(rank);
    }
    List<Integer> chosen = List.copyOf(ranks.values()).get(random.nextInt(ranks.size()));
    return chosen.get(random.nextInt(chosen.size()));
  }

  /** Drops the threads that are gone, and ranks the new ones. Returns whether there are any. */
  private boolean rerank(World world) {
    boolean[] ranked = new boolean[world.slots()];
    ranking.removeIf(slot -> !canRun(world.strand(slot)));
    for (int slot : ranking) {
      ranked[slot] = true;
    }
    int old = ranking.size();
    for (int slot = 0; slot < ranked.length; slot++) {
      if (!ranked[slot] && canRun(world.strand(slot))) {
        int starter = ranking.indexOf(lastMover);
        if (startersFirst && starter > 0) {
          ranking.addFirst(ranking.remove(starter));
        }
        int best = startersFirst && starter >= 0 ? 1 : 0;
        ranking.add(best + random.nextInt(ranking.size() + 1 - best), slot);
      }
    }
    mostThreads = Math.max(mostThreads, ranking.size());
    return ranking.size() > old;
  }

  private static boolean canRun(@Nullable Strand strand) {
    return strand != null && !strand.isHalted();
  }
}
