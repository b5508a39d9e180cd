package dev.baton.check.vm;

import dev.baton.check.code.GuestClasses;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One copy of a program, standing in one state.
 *
 * <p>A search calls {@link #moveTo}, then for each thread {@link #firstStep} and {@link #nextStep}.
 * After each step it may ask for the new state's {@link #fingerprint}, and must then either {@link
 * #keep} or {@link #drop} the step; both leave the machine in the state that it was moved to.
 */
public final class Machine {
  /** The name of the loader of rewritten classes, by which stack traces show them. */
  public static final String LOADER_NAME = "checked";

  /** The slot of the pretended thread that tests predicates. */
  static final int OBSERVER = 1 << 20;

  private static final int MOST_WRITES = 1 << 18;

  /** A step takes about as long as it does to hash this many objects. */
  private static final int STEP_WORK = 32;

  public final GuestClasses classes;
  public final Policy policy;
  public final Shapes shapes;
  public final Attempt step = new Attempt();
  public final Stacks stacks;
  public final Switches switches;
  public final Accesses accesses;
  public final Races races = new Races(this);
  public final Faults faults = new Faults(this);
  public final Predicates predicates = new Predicates(this);
  public final Marks marks = new Marks(this);
  public final Initialization initialization;
  public final Identities identities;
  public final Threads threads;
  public final Set<String> assumptions = new TreeSet<>();
  public final Set<String> outcomes = new TreeSet<>();

  private final Constants constants;
  private final Journal journal = new Journal();
  private final Census census;
  private final Sharing sharing;
  private final Set<Feature> features = EnumSet.noneOf(Feature.class);
  private final List<Version> descent = new ArrayList<>();

  private Mode mode = new Mode(false, true, true, false);
  private Version version = new Version(new World(new Strand[0]));
  private World world = version.world;
  private @Nullable Models models;
  private @Nullable Strand observer;
  private @Nullable Witness witness;
  private long[] longs = {};
  private boolean observing;
  private int policyVersion;
  private long steps;
  private long travel;

  /** The journal's entries before this one have been sorted out. */
  private int closed;

  public Machine(GuestClasses classes, Policy policy) {
    this.classes = classes;
    this.policy = policy;
    shapes = new Shapes(classes, policy);
    constants = new Constants(shapes);
    census = new Census(shapes, constants);
    sharing = new Sharing(shapes, constants, census, journal);
    stacks = new Stacks(this, classes);
    switches = new Switches(this, step, sharing);
    initialization = new Initialization(this, constants, census);
    accesses = new Accesses(this, sharing, journal);
    identities = new Identities(this, constants, census);
    threads = new Threads(this, sharing);
  }

  /** Makes threads for machines to run on: rewritten methods need more stack than the originals. */
  public static Thread.Builder threads(String name) {
    return Thread.ofPlatform().name(name).daemon().stackSize(32 << 20);
  }

  /** Makes the initial state, in which the main thread is about to run an entry point. */
  public Version boot(Supplier<Models> newModels, Supplier<Runnable> newEntry) {
    initialization.beginTimeless();
    Models made = newModels.get();
    Runnable body = made.mainBody(newEntry.get());
    Strand main = new Strand(Strand.Kind.USER, made.newThread("main"), made.newContext(), body);
    observer = new Strand(Strand.Kind.DAEMON, made.newThread("observer"), made.newContext(), null);
    initialization.endTimeless(made.getClass());
    constants.add(observer.thread, Hash.of("observer"));
    constants.add(observer.context, Hash.of("observer's context"));
    models = made;
    version = new Version(new World(new Strand[] {main}));
    world = version.world;
    return version;
  }

  /** Sets how runs are cut into steps, and takes up all that the policy has learnt. */
  public void configure(Mode mode) {
    this.mode = mode;
    policyVersion = policy.version();
    for (Feature feature : Feature.values()) {
      if (policy.has(feature)) {
        features.add(feature);
      }
    }
    shapes.followPolicy();
    accesses.configure(mode);
    switches.configure(mode, has(Feature.PREDICATES));
  }

  /** Whether the policy has grown since {@link #configure}. */
  public boolean isOutdated() {
    return policy.version() != policyVersion;
  }

  /** Goes to a state, and returns its fingerprint. */
  @SuppressWarnings({"ReferenceEquality", "NullAway"}) // Only the common root has no parent.
  public Fingerprint moveTo(Version goal) {
    Version down = goal;
    while (version != down) {
      travel++;
      if (version.depth >= down.depth) {
        version.revert(census);
        version = version.parent;
      } else {
        descent.add(down);
        down = down.parent;
      }
    }
    while (!descent.isEmpty()) {
      descent.removeLast().apply(census);
    }
    version = goal;
    world = goal.world;
    races.clear();
    census.survey(world);
    longs = has(Feature.STAMPS) ? Longs.in(world, census.walk.objects(), constants, shapes) : longs;
    return census.walk.fingerprint(has(Feature.MOD_COUNT));
  }

  /**
   * As {@link #moveTo} returned, but the same for states that differ in counts of changes alone.
   */
  public Fingerprint roughFingerprint() {
    return census.walk.fingerprintWithoutModCounts();
  }

  /** Between steps: whether the journal has seen every change that any step has made. */
  public boolean isIntact() {
    return census.audit();
  }

  /** Tries a thread's first possible step. */
  public Attempt firstStep(int slot) {
    step.first(slot);
    return takeStep();
  }

  /** Tries the same thread's next possible step, or returns null if it has no other. */
  public @Nullable Attempt nextStep() {
    return step.advance() ? takeStep() : null;
  }

  /** Tries one of a thread's possible steps, or returns null if it has no such step. */
  public @Nullable Attempt step(int slot, int choice) {
    Strand strand = slot < 0 ? null : world.strand(slot);
    Attempt tried = strand == null || strand.halted ? null : firstStep(slot);
    while (tried != null && tried.choice != choice) {
      drop();
      tried = nextStep();
    }
    return tried;
  }

  /** Tries the step that was last tried once more. */
  public Attempt repeatStep() {
    step.rewind();
    return takeStep();
  }

  /** The fingerprint of the state that the step has led to. */
  public Fingerprint fingerprint() {
    census.walkStep(world);
    return census.walk.fingerprint(has(Feature.MOD_COUNT));
  }

  /**
   * The fingerprint of the state within a step; or null if the step has grown too long to go on.
   */
  @Nullable Fingerprint fingerprintMidway() {
    if (journal.size() > MOST_WRITES) {
      return null;
    }
    closeJournal();
    return fingerprint();
  }

  /** The size of the state whose fingerprint was taken last. */
  long wordsHashed() {
    return census.walk.words;
  }

  /** Returns the state that the step has led to. */
  public Version keep() {
    Version child = journal.undoInto(version, step.slot, step.choice, world);
    world = version.world;
    return child;
  }

  public void drop() {
    journal.undo();
    world = version.world;
  }

  private Attempt takeStep() {
    step.begin();
    steps++;
    closed = 0;
    census.beginStep();
    sharing.beginStep(step.slot);
    Strand before = Objects.requireNonNull(version.world.strand(step.slot));
    world = version.world.copy();
    world.strands[step.slot] = before.copy();
    try {
      threads.runStep(step.slot);
    } catch (RuntimeException | Error trouble) {
      faults.absorb(trouble);
    }
    closeJournal();
    if (step.blocked && step.fault == null && !step.marks.isEmpty()) {
      queueUp(before);
    }
    step.ending =
        isOutdated()
            ? Attempt.Ending.LEARNT
            : step.fault != null
                ? Attempt.Ending.FAILED
                : step.blocked ? Attempt.Ending.BLOCKED : Attempt.Ending.MOVED;
    return step;
  }

  /** Finding a lock taken is a shared step too: it gives a request its place in line. */
  private void queueUp(Strand before) {
    drop();
    Strand waiting = before.copy();
    waiting.requests = before.requests.joinLines();
    world = version.world.copy();
    world.strands[step.slot] = waiting;
    step.blocked = false;
    step.spurious = false;
  }

  private void closeJournal() {
    for (; closed < journal.size(); closed++) {
      int entry = closed;
      Object written = journal.target(entry);
      census.noteWrite(written);
      if (!census.contains(written)) {
        if (!constants.contains(written)) {
          journal.markNewborn(entry);
          continue;
        }
        constants.noteWrite(journal, entry);
      }
      if (!step.changesShared && journal.hasChanged(entry)) {
        step.changesShared = census.ownerOf(written, Census.SHARED) != step.slot;
      }
    }
  }

  /** Between steps, runs rewritten code without pausing and takes back what it writes. */
  public <T> @Nullable T quietly(Supplier<T> code) {
    List<T> answer = new ArrayList<>();
    step.running = OBSERVER;
    sharing.beginStep(OBSERVER);
    switches.beginRun(false);
    world = version.world.copy();
    observing = true;
    try {
      stacks.run(() -> answer.add(code.get()), null);
    } catch (RuntimeException | Error trouble) {
      faults.absorb(trouble);
    } finally {
      observing = false;
    }
    drop();
    return answer.isEmpty() || step.blocked ? null : answer.getFirst();
  }

  public void notice(Feature feature) {
    if (!has(feature) && policy.notice(feature)) {
      features.add(feature);
    }
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  public int choose(int bound) {
    if (isQuiet()) {
      throw faults.unsupported("it makes a choice in a predicate or a platform initialiser");
    }
    return step.choose(bound);
  }

  /** The state that the machine is in, or that the running step is making. */
  public World world() {
    return world;
  }

  /** Whether the state that the machine was moved to holds such a long. Needs STAMPS. */
  public boolean holdsNumberFrom(long least, long most) {
    for (long number : longs) {
      if (least <= number && number <= most) {
        return true;
      }
    }
    return false;
  }

  World worldAtStart() {
    return version.world;
  }

  public Mode mode() {
    return mode;
  }

  public Models models() {
    return Objects.requireNonNull(models);
  }

  public int runningSlot() {
    return step.running;
  }

  public Strand running() {
    return Objects.requireNonNull(step.running == OBSERVER ? observer : world.strand(step.running));
  }

  /** Whether the running code is outside every run, and so never pauses. */
  public boolean isQuiet() {
    return observing || initialization.isTimeless();
  }

  public @Nullable Witness witness() {
    return witness == null || isQuiet() ? null : witness;
  }

  public void setWitness(@Nullable Witness witness) {
    this.witness = witness;
  }

  /** A measure of effort so far that is the same in every run of the same search. */
  public long work() {
    return census.work() + STEP_WORK * steps + travel;
  }

  /** How many steps it has taken back or made again, on its way from state to state. */
  public long travel() {
    return travel;
  }
}
