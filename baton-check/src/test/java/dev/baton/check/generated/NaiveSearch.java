package dev.baton.check.generated;

import dev.baton.check.generated.Statement.Kind;
import dev.baton.check.terms.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * An independent judge: interprets a sample under every schedule, switching at every access and
 * matching no states. It finds races as the language defines them, with vector clocks.
 */
final class NaiveSearch {
  /** Thrown if a sample has more schedules than a test has time for. */
  static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final int MOST_STEPS = 60_000;

  /** What a thread has left to do. */
  private sealed interface Work {}

  private record Run(Statement statement) implements Work {}

  private record Unlock(String lock) implements Work {}

  private record Waiting(Statement await, int depth) implements Work {}

  private record Relock(Statement await, int depth, boolean interrupted) implements Work {}

  private record End() implements Work {}

  private record Access(String variable, int thread, int time, boolean write) {}

  final Set<Result> faults = EnumSet.noneOf(Result.class);
  final Set<String> outcomes = new TreeSet<>();

  private final int threads;
  private int steps;

  NaiveSearch(Sample sample) {
    threads = sample.threads().size();
    State first = new State();
    for (int thread = 0; thread < threads; thread++) {
      List<Work> work =
          new ArrayList<>(sample.threads().get(thread).stream().map(Run::new).toList());
      work.add(new End());
      first.work.add(work);
      first.set("box" + thread, first.add("boxes", 1) + 1);
      first.clocks.put("thread" + thread, tick(new int[threads], thread));
    }
    search(first);
  }

  private void search(State state) {
    boolean moved = false;
    boolean spins = false;
    for (int thread = 0; thread < threads; thread++) {
      List<Work> work = state.work.get(thread);
      if (!work.isEmpty() && isEnabled(state, thread, work.getFirst())) {
        moved = true;
        for (State next : step(state.copy(), thread)) {
          search(next);
        }
      } else {
        spins |=
            !work.isEmpty()
                && work.getFirst() instanceof Run run
                && run.statement.kind() == Kind.SPIN;
      }
    }
    if (moved) {
      return;
    }
    if (state.work.stream().allMatch(List::isEmpty)) {
      int[] results = new int[threads];
      Arrays.setAll(results, thread -> state.get("r" + thread));
      outcomes.add(Arrays.toString(results));
    } else {
      faults.add(spins ? Result.LIVELOCK : Result.DEADLOCK);
    }
  }

  private static boolean isEnabled(State state, int me, Work work) {
    boolean interrupted = state.get("interrupted" + me) == 1;
    return switch (work) {
      case Run(Statement next) ->
          switch (next.kind()) {
            case SYNCHRONIZED -> state.canLock("monitor" + next.target(), me);
            case LOCKED -> state.canLock("lock", me);
            case SPIN -> state.get("flag" + next.target()) != 0;
            case JOIN -> state.work.get(next.target()).isEmpty() || interrupted;
            default -> true;
          };
      case Waiting _ -> interrupted;
      case Relock relock -> state.canLock("monitor" + relock.await.target(), me);
      case Unlock _, End _ -> true;
    };
  }

  private List<State> step(State state, int me) {
    if (++steps > MOST_STEPS) {
      throw new TooLarge();
    }
    List<Work> work = state.work.get(me);
    switch (work.removeFirst()) {
      case Run(Statement statement) -> {
        return run(state, me, statement);
      }
      case Unlock(String lock) -> unlock(state, me, lock, 1);
      case Waiting(Statement await, int depth) -> work.addFirst(new Relock(await, depth, true));
      case Relock(Statement await, int depth, boolean interrupted) -> {
        lock(state, me, "monitor" + await.target(), depth);
        work.addFirst(new Run(await));
        if (interrupted) {
          throwInterrupted(state, me);
        } else if (state.get("interrupted" + me) == 1) {
          // It may have woken spuriously before the notify, and then heeds a later interrupt.
          State heeding = state.copy();
          throwInterrupted(heeding, me);
          return List.of(state, heeding);
        }
      }
      case End _ -> release(state, me, "end" + me);
    }
    return List.of(state);
  }

  private List<State> run(State state, int me, Statement statement) {
    int target = statement.target();
    int value = statement.value();
    int box = state.get("box" + me);
    switch (statement.kind()) {
      case READ -> state.take(me, access(state, me, "plain" + target, null));
      case WRITE -> access(state, me, "plain" + target, value);
      case READ_CELL -> state.take(me, access(state, me, "cell" + target, null));
      case WRITE_CELL -> access(state, me, "cell" + target, value);
      case READ_VOLATILE -> state.take(me, acquire(state, me, "flag" + target));
      case SPIN -> acquire(state, me, "flag" + target);
      case WRITE_VOLATILE -> release(state, me, "flag" + target).set("flag" + target, value);
      case ADD -> {
        state.take(me, acquire(state, me, "counter"));
        release(state, me, "counter").add("counter", value);
      }
      case NEW_BOX -> state.set("box" + me, state.add("boxes", 1) + 1);
      case PUBLISH -> release(state, me, "published").set("published", box);
      case WITHDRAW -> release(state, me, "published").set("published", 0);
      case FETCH -> state.set("box" + me, acquire(state, me, "published"));
      case READ_BOX, WRITE_BOX -> {
        if (box != 0 && statement.kind() == Kind.READ_BOX) {
          state.take(me, access(state, me, "value" + box, null));
        } else if (box != 0) {
          access(state, me, "value" + box, value);
        }
      }
      case SYNCHRONIZED -> enter(state, me, "monitor" + target, statement);
      case LOCKED, TRY_LOCKED -> {
        if (state.canLock("lock", me)) {
          enter(state, me, "lock", statement);
        } else {
          state.take(me, 2);
        }
      }
      case AWAIT -> await(state, me, statement);
      case NOTIFY, NOTIFY_ALL -> {
        access(state, me, "ready" + target, 1);
        return notify(state, target, statement.kind() == Kind.NOTIFY_ALL);
      }
      case JOIN, IS_ALIVE -> {
        boolean ended = state.work.get(target).isEmpty();
        if (ended) {
          acquire(state, me, "end" + target);
        }
        if (statement.kind() == Kind.IS_ALIVE) {
          state.take(me, ended ? 0 : 1);
        } else if (!ended) {
          throwInterrupted(state, me);
        }
      }
      case INTERRUPT -> release(state, me, "interrupted" + target).set("interrupted" + target, 1);
      case INTERRUPTED -> {
        state.take(me, acquire(state, me, "interrupted" + me));
        state.set("interrupted" + me, 0);
      }
      case IF -> {
        if (state.get("r" + me) % 3 == value) {
          state.work.get(me).addAll(0, statement.body().stream().map(Run::new).toList());
        }
      }
      case ASSERT -> {
        if (state.get("r" + me) % 3 == value) {
          faults.add(Result.ASSERTION);
          return List.of();
        }
      }
    }
    return List.of(state);
  }

  private void await(State state, int me, Statement statement) {
    String monitor = "monitor" + statement.target();
    if (access(state, me, "ready" + statement.target(), null) != 0) {
      return;
    }
    if (state.get("interrupted" + me) == 1) {
      throwInterrupted(state, me);
    } else {
      state.work.get(me).addFirst(new Waiting(statement, state.get(monitor + " depth")));
      unlock(state, me, monitor, state.get(monitor + " depth"));
    }
  }

  private List<State> notify(State state, int monitor, boolean all) {
    List<State> choices = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      List<Work> work = state.work.get(thread);
      if (!work.isEmpty()
          && work.getFirst() instanceof Waiting(Statement await, int depth)
          && await.target() == monitor) {
        State next = all ? state : state.copy();
        next.work.get(thread).set(0, new Relock(await, depth, false));
        choices.add(next);
      }
    }
    return all || choices.isEmpty() ? List.of(state) : choices;
  }

  private void throwInterrupted(State state, int me) {
    acquire(state, me, "interrupted" + me);
    state.set("interrupted" + me, 0);
    state.set("r" + me, -1);
    state.work.get(me).removeIf(work -> work instanceof Run);
  }

  private void enter(State state, int me, String lock, Statement statement) {
    lock(state, me, lock, 1);
    state.work.get(me).addFirst(new Unlock(lock));
    state.work.get(me).addAll(0, statement.body().stream().map(Run::new).toList());
  }

  private void lock(State state, int me, String lock, int depth) {
    acquire(state, me, lock);
    state.set(lock, me + 1);
    state.add(lock + " depth", depth);
  }

  private void unlock(State state, int me, String lock, int depth) {
    if (state.add(lock + " depth", -depth) == depth) {
      release(state, me, lock).set(lock, 0);
    }
  }

  /** A plain read, or a write if there is a value. */
  private int access(State state, int me, String variable, Integer value) {
    int[] clock = state.clocks.get("thread" + me);
    for (Access earlier : state.accesses) {
      if (earlier.variable.equals(variable)
          && (earlier.write || value != null)
          && earlier.time > clock[earlier.thread]) {
        faults.add(Result.RACE);
      }
    }
    state.accesses.add(new Access(variable, me, clock[me], value != null));
    if (value != null) {
      state.set(variable, value);
    }
    return state.get(variable);
  }

  private int acquire(State state, int me, String variable) {
    state.clocks.merge(
        "thread" + me, state.clocks.getOrDefault(variable, new int[threads]), this::join);
    return state.get(variable);
  }

  private State release(State state, int me, String variable) {
    state.clocks.merge(variable, state.clocks.get("thread" + me), this::join);
    state.clocks.put("thread" + me, tick(state.clocks.get("thread" + me), me));
    return state;
  }

  private int[] join(int[] one, int[] other) {
    int[] both = new int[threads];
    Arrays.setAll(both, thread -> Math.max(one[thread], other[thread]));
    return both;
  }

  private static int[] tick(int[] clock, int thread) {
    int[] later = clock.clone();
    later[thread]++;
    return later;
  }

  private static final class State {
    final Map<String, Integer> values = new HashMap<>();
    final Map<String, int[]> clocks = new HashMap<>();
    final List<List<Work>> work = new ArrayList<>();
    final List<Access> accesses = new ArrayList<>();

    State copy() {
      State copy = new State();
      copy.values.putAll(values);
      copy.clocks.putAll(clocks);
      work.forEach(left -> copy.work.add(new ArrayList<>(left)));
      copy.accesses.addAll(accesses);
      return copy;
    }

    int get(String variable) {
      return values.getOrDefault(variable, 0);
    }

    void set(String variable, int value) {
      values.put(variable, value);
    }

    /** Returns the old value. */
    int add(String variable, int amount) {
      return values.merge(variable, amount, Integer::sum) - amount;
    }

    void take(int thread, int value) {
      set("r" + thread, get("r" + thread) * 3 + value);
    }

    boolean canLock(String lock, int thread) {
      return get(lock) == 0 || get(lock) == thread + 1;
    }
  }
}
