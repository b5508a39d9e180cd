package dev.baton.check.bridge;

import dev.baton.check.vm.Feature;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Strand;
import dev.baton.check.vm.Witness;
import org.jspecify.annotations.Nullable;

/**
 * The primitives with which models are written. A model's own code never pauses, so all that it
 * does after a switch point is atomic until it names the next one or calls code that is no model.
 * Whatever it reads or writes that another thread's step can change must follow a switch point.
 */
@SuppressWarnings("DoNotCallSuggester") // Some primitives exist to end a step.
public final class Vm {
  private static final Machine MACHINE = Hooks.MACHINE;

  private Vm() {}

  /**
   * A switch point before an action that never waits.
   *
   * @param target the object acted on: if no other thread can reach it there is no switch. Null for
   *     an action on a thread's own state, such as its interrupt flag, which always switches but
   *     gives no request its place in line.
   */
  @Pauses
  public static void action(@Nullable Object target) {
    MACHINE.switches.action(target);
  }

  /** A switch point before an action that may wait, by {@link #require} or {@link #waitFor}. */
  @Pauses
  public static void blockingAction(@Nullable Object target) {
    MACHINE.switches.blockingAction(target);
  }

  /**
   * As {@link #blockingAction}, for taking a lock that excludes all other threads, where no thread
   * can tell that it is held except by waiting for it. What follows may join the same step.
   */
  @Pauses
  public static void acquire(Object lock) {
    MACHINE.switches.acquire(lock);
  }

  /**
   * As {@link #action}, for one that does nothing to other threads but let them go on, such as
   * giving up that kind of lock. It may join the step before.
   */
  @Pauses
  public static void release(@Nullable Object lock) {
    MACHINE.switches.release(lock);
  }

  /** Unless a condition holds, drops all since the last blocking switch point: the thread waits. */
  @Pauses
  public static void require(boolean condition) {
    waitFor(condition, null, null);
  }

  /**
   * As {@link #require}, and tells a report what the thread waits for.
   *
   * @param holder the Thread that holds the resource, or that is it
   */
  @Pauses
  public static void waitFor(
      boolean condition, @Nullable Object resource, @Nullable Object holder) {
    if (!condition) {
      MACHINE.switches.block(resource, holder);
    }
  }

  /**
   * Whether no other thread can reach an object, so that a model may leave out its switch points.
   */
  public static boolean isPrivate(Object object) {
    return MACHINE.switches.isPrivate(object);
  }

  /** Each value from zero up to the bound is tried. */
  public static int choose(int bound) {
    return bound == 1 ? 0 : MACHINE.choose(bound);
  }

  /** Goes before a {@link #choose} that follows no switch point, as a loop could repeat it. */
  @Pauses
  public static void choicePoint() {
    MACHINE.switches.choicePoint();
  }

  /** Whether spurious wake-ups are allowed. If so, this step is now one: ask last. */
  public static boolean spurious() {
    boolean allowed = MACHINE.mode().spuriousWakeups() && !MACHINE.isQuiet();
    MACHINE.step.spurious |= allowed;
    return allowed;
  }

  /** Says that the program uses a feature. Call it before anything that could wait. */
  public static void notice(Feature feature) {
    MACHINE.notice(feature);
  }

  public static boolean has(Feature feature) {
    return MACHINE.has(feature);
  }

  /** Adds to what the report says that the answer rests on. */
  public static void assume(String assumption) {
    MACHINE.assumptions.add(assumption);
  }

  /**
   * Makes the answer incomplete. It never returns, but a caller may throw its result.
   *
   * @param reason a clause such as "it reads standard input"
   */
  public static Error unsupported(String reason) {
    throw MACHINE.faults.unsupported(reason);
  }

  /** Ends the search with a failed assertion. */
  public static void fail(String message) {
    throw MACHINE.faults.failAssertion(message);
  }

  /** Ends the search, since the running thread dies of a throwable. */
  public static void dieOf(Throwable throwable, boolean isAssertion) {
    throw MACHINE.faults.dieOf(throwable, isAssertion);
  }

  /** Tells a trace what the user's line does, such as "locks" and the lock. */
  public static void note(String verb, @Nullable Object subject) {
    Witness witness = MACHINE.witness();
    if (witness != null) {
      witness.note(verb, subject);
    }
  }

  public static void print(String text) {
    MACHINE.switches.notePace();
    MACHINE.step.changesShared = true;
    Witness witness = MACHINE.witness();
    if (witness != null) {
      witness.printed(text);
    }
  }

  /** The running thread's Thread object. */
  public static Object thread() {
    return MACHINE.running().thread;
  }

  /**
   * The models' data about the running thread. It counts as private to the thread, so an action in
   * which another thread touches it must have null, or a shared object, as its target.
   */
  public static Object context() {
    return MACHINE.running().context;
  }

  /** The running thread's slot, a small number that no other live thread has. */
  public static int slot() {
    return MACHINE.runningSlot();
  }

  /** One more than the highest slot in use. */
  public static int slots() {
    return MACHINE.world().slots();
  }

  /** The slot of a Thread, or -1 if it is not alive. */
  public static int slotOf(@Nullable Object thread) {
    return MACHINE.world().slotOf(thread);
  }

  public static @Nullable Object threadAt(int slot) {
    Strand strand = MACHINE.world().strand(slot);
    return strand == null ? null : strand.thread;
  }

  public static @Nullable Object contextAt(int slot) {
    Strand strand = MACHINE.world().strand(slot);
    return strand == null ? null : strand.context;
  }

  /** Adds a thread, which lives until its body returns. */
  public static void start(Strand.Kind kind, Object thread, Object context, Runnable body) {
    MACHINE.threads.start(kind, thread, context, body);
  }

  /** Takes away another thread, which has done nothing yet and which the program has never seen. */
  public static void dismiss(Object thread) {
    MACHINE.threads.dismiss(thread);
  }

  /** The running thread never moves again. */
  @Pauses
  public static void halt() {
    MACHINE.threads.halt();
  }

  /** No thread ever moves again. */
  @Pauses
  public static void exitProgram() {
    MACHINE.threads.exitProgram();
  }

  /**
   * The running thread's own clock, for the JDK's timed waits. It goes back to zero once no paused
   * call holds a reading of it.
   */
  public static long ownClock() {
    return MACHINE.threads.clock();
  }

  public static void advanceOwnClock(long nanos) {
    MACHINE.threads.advanceClock(nanos);
  }

  /**
   * The running thread begins an atomic, monitor, region or protected action. Predicates are not
   * tested in a state where a thread has paused between this and {@link #leaveAction}.
   */
  public static void enterAction() {
    MACHINE.marks.enterAction(1);
  }

  public static void leaveAction() {
    MACHINE.marks.enterAction(-1);
  }

  /** The running thread leaves its action, which goes on in another thread. */
  public static void passAction(Object thread) {
    MACHINE.marks.passAction(thread);
  }

  /**
   * Makes the running thread's requests and grants another thread's; or, given null, its own.
   * Returns whose they were, in the same form.
   */
  public static @Nullable Object actFor(@Nullable Object thread) {
    return MACHINE.marks.actFor(thread);
  }

  /** Says that the step has changed something shared, although only in a thread's context. */
  public static void changed() {
    MACHINE.step.changesShared = true;
  }

  /** The running thread lets time pass, which orders nothing, but which a predicate can see. */
  @Pauses
  public static void idle() {
    MACHINE.switches.notePace();
    if (MACHINE.mode().specification()) {
      MACHINE.switches.action(null);
    }
  }

  /** Tries both answers, if spurious failures are allowed. */
  public static boolean failsSpuriously() {
    return MACHINE.mode().spuriousWakeups() && !MACHINE.isQuiet() && choose(2) == 1 && spurious();
  }

  /** Whether the running code is a predicate or a platform class's initialiser. */
  public static boolean isOutsideRuns() {
    return MACHINE.isQuiet();
  }
}
