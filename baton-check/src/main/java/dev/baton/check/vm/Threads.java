package dev.baton.check.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Starts, runs and ends the threads of the running step. */
public final class Threads {
  private static final int MOST_THREADS = 4096;
  private static final int SHORT_ROUND = 60;
  private static final int SHORT_ROUNDS = 8;
  private static final int LONG_ROUND = 60 * 60;
  private static final int MOST_ROUNDS = 1024;
  private static final int WORDS_PER_LONG_ROUND = 1 << 14;

  private final Machine machine;
  private final Sharing sharing;
  private final Deque<Integer> started = new ArrayDeque<>();

  Threads(Machine machine, Sharing sharing) {
    this.machine = machine;
    this.sharing = sharing;
  }

  public void start(Strand.Kind kind, Object thread, Object context, Runnable body) {
    if (machine.isQuiet()) {
      throw machine.faults.unsupported(
          "it starts a thread in a predicate or a platform initialiser");
    }
    if (!machine.switches.isClosed()) {
      throw machine.faults.unsupported("a model starts a thread without a switch point");
    }
    sharing.escape(thread);
    sharing.escape(body);
    sharing.escape(context);
    int slot = machine.world().add(new Strand(kind, thread, context, body));
    if (slot >= MOST_THREADS) {
      throw machine.faults.unsupported(
          "it has more than " + MOST_THREADS + " threads alive at once");
    }
    machine.step.changesShared = true;
    started.add(slot);
  }

  public void dismiss(Object thread) {
    machine.world().remove(machine.world().slotOf(thread));
  }

  /** The running thread stops for good, keeping what it holds. */
  public void halt() {
    Strand strand = machine.running();
    strand.halted = true;
    strand.requests = Requests.NONE;
    machine.switches.pause();
  }

  public void exitProgram() {
    machine.world().exited = true;
    halt();
  }

  public long clock() {
    return machine.running().clock;
  }

  public void advanceClock(long nanos) {
    machine.running().clock += nanos;
  }

  /**
   * Runs the step's thread until it pauses. Threads that it has started then run up to their first
   * switch points, which saves each a state in which it has merely not begun.
   */
  void runStep(int slot) {
    if (!started.isEmpty()) {
      started.clear();
    }
    run(slot, false);
    while (!started.isEmpty() && machine.mode().reduce() && !machine.step.blocked) {
      run(started.remove(), true);
    }
  }

  private void run(int slot, boolean starting) {
    machine.step.running = slot;
    Strand strand = machine.running();
    machine.switches.beginRun(starting);
    Runnable body = strand.body;
    if (body != null) {
      machine.switches.plainEffect();
    }
    strand.body = null;
    strand.requests = strand.requests.leave();
    Frame top = machine.stacks.run(body, strand.top);
    if (machine.switches.outOfTurns) {
      top = runLoop(strand, top);
    }
    if (strand.halted) {
      strand.top = null;
    } else if (top == null) {
      machine.marks.noteEnd();
      machine.world().remove(slot);
      machine.step.changesShared = true;
    } else {
      strand.top = top;
    }
    if (top != null) {
      rewindClock(top);
    }
  }

  /**
   * Lets a long loop go on within its step, until it meets a switch point or repeats a state (by
   * Brent's method). A loop that does neither is cut into steps, so that other threads get to run.
   */
  private @Nullable Frame runLoop(Strand strand, @Nullable Frame first) {
    Frame top = first;
    Fingerprint anchor = null;
    for (int round = 1; machine.switches.outOfTurns && round <= mostRounds(); round++) {
      strand.top = top;
      rewindClock(top);
      Fingerprint now = machine.fingerprintMidway();
      if (now == null || now.equals(anchor)) {
        break;
      }
      anchor = Integer.bitCount(round) == 1 ? now : anchor;
      // A round must outweigh the hashing that follows it, however large the state is.
      int longRounds = 1 + (int) (machine.wordsHashed() / WORDS_PER_LONG_ROUND);
      machine.switches.allowTurns(round < SHORT_ROUNDS ? SHORT_ROUND : LONG_ROUND * longRounds);
      top = machine.stacks.run(null, top);
    }
    return top;
  }

  /** A loop that sleeps or prints is more likely an endless heartbeat than a long computation. */
  private int mostRounds() {
    return machine.switches.isPaced ? SHORT_ROUNDS : MOST_ROUNDS;
  }

  /** Once no open call remembers a reading, the thread's clock goes back, so that states repeat. */
  void rewindClock(@Nullable Frame open) {
    Strand strand = machine.running();
    for (Frame frame = open; frame != null && strand.clock != 0; frame = frame.caller) {
      if (frame.site.holdsDeadline) {
        return;
      }
    }
    strand.clock = 0;
  }
}
