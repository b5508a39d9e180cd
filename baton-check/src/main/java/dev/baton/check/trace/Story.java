package dev.baton.check.trace;

import dev.baton.check.report.Location;
import dev.baton.check.report.Step;
import dev.baton.check.report.Trace;
import dev.baton.check.report.Wait;
import dev.baton.check.vm.Attempt;
import dev.baton.check.vm.Fault;
import dev.baton.check.vm.Initialization;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Race;
import dev.baton.check.vm.Stacks;
import dev.baton.check.vm.Strand;
import dev.baton.check.vm.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Follows a machine through one run, and then tells it as a {@link Trace}. */
public final class Story {
  /** The events of one step, and the state after it. */
  private static final class Scene {
    final List<Narrator.Event> events;
    final boolean beginsCycle;
    @Nullable Values values;
    List<Supplier<Wait>> waits = List.of();

    Scene(List<Narrator.Event> events, boolean beginsCycle) {
      this.events = events;
      this.beginsCycle = beginsCycle;
    }
  }

  private final Machine machine;
  private final Names names;
  private final Narrator narrator;
  private final List<Scene> scenes = new ArrayList<>();
  private List<Supplier<Wait>> waits = List.of();
  private boolean cycleBegins;

  public Story(Machine machine) {
    this.machine = machine;
    names = new Names(machine);
    narrator = new Narrator(machine, names);
  }

  /** Says that the run repeats from the next step on. */
  public void beginCycle() {
    cycleBegins = true;
  }

  /** Takes once more the step that the machine has just dropped, and notes what it does. */
  public Attempt retell() {
    int thread = threadAt(machine.step.slot);
    machine.setWitness(narrator);
    Attempt step = machine.repeatStep();
    machine.setWitness(null);
    List<Narrator.Event> events = narrator.takeEvents();
    Strand strand = machine.world().strand(step.slot);
    if (step.fault != null) {
      String text = step.fault.message().isEmpty() ? "dies" : step.fault.message();
      Position position = Position.of(stackOf(step.fault));
      waits = List.of();
      events.add(new Narrator.Event(threadAt(step.fault.slot()), position, () -> text));
    } else if (events.isEmpty() && strand != null && machine.switches.isOutOfTurns()) {
      events.add(new Narrator.Event(thread, positionOf(strand), () -> "goes round a loop"));
    }
    scenes.add(new Scene(events, cycleBegins));
    cycleBegins = false;
    return step;
  }

  /**
   * As {@link #retell}, for a step that makes one side of a race. Returns the calls that make it.
   */
  public List<Fault.Call> retell(Race race, Race.Side side) {
    narrator.stopAt(race, side);
    waits = List.of();
    machine.setWitness(narrator);
    machine.repeatStep();
    machine.setWitness(null);
    scenes.add(new Scene(narrator.takeEvents(), false));
    return narrator.racingCalls();
  }

  /**
   * Notes the state that the machine has been moved to, which takes a try of each thread's steps.
   */
  public void arrive(Version state) {
    names.look();
    waits = new ArrayList<>();
    for (int slot = 0; slot < machine.world().slots(); slot++) {
      Strand strand = machine.world().strand(slot);
      if (strand != null && !strand.isHalted()) {
        noteWait(slot);
      }
    }
    machine.moveTo(state);
    if (!scenes.isEmpty()) {
      scenes.getLast().values = new Values(machine, names);
      scenes.getLast().waits = waits;
    }
  }

  /**
   * A step that comes to a wait is dropped whole, with the private code before the wait. At the end
   * of a deadlock's run, this tells that code too.
   */
  public void tellApproaches() {
    for (int slot = 0; slot < machine.world().slots(); slot++) {
      machine.setWitness(narrator);
      Attempt step = machine.step(slot, 0);
      machine.setWitness(null);
      List<Narrator.Event> events = narrator.takeEvents();
      Strand strand = machine.world().strand(slot);
      if (step != null && step.ending == Attempt.Ending.BLOCKED && strand != null) {
        Location wait = positionOf(strand).line();
        events.removeIf(
            event -> event.output.isEmpty() && Lines.isSame(event.position.line(), wait));
        if (!events.isEmpty()) {
          Scene scene = new Scene(events, false);
          scene.values = new Values(machine, names);
          scene.waits = waits;
          scenes.add(scene);
        }
      }
      machine.drop();
    }
  }

  private void noteWait(int slot) {
    Supplier<Wait> wait = null;
    boolean moves = false;
    int thread = threadAt(slot);
    for (Attempt step = machine.firstStep(slot); step != null; step = machine.nextStep()) {
      boolean blocked = step.ending == Attempt.Ending.BLOCKED;
      moves |= !blocked && !step.spurious;
      Strand paused = blocked ? machine.world().strand(slot) : null;
      Object awaited = step.awaited;
      int holder = step.holder == null ? -1 : names.indexOf(step.holder);
      machine.drop();
      Position position =
          positionOf(
              paused != null ? paused : Objects.requireNonNull(machine.world().strand(slot)));
      wait = () -> new Wait(thread, position.line(), position.call(), resource(awaited), holder);
    }
    if (!moves && wait != null) {
      waits.add(wait);
    }
  }

  private String resource(@Nullable Object awaited) {
    if (awaited instanceof Initialization.Status status) {
      return "class " + Names.simpleName(status.initializer.className());
    }
    return awaited == null
        ? ""
        : names.of(Objects.requireNonNullElse(names.namedWhole(awaited), awaited));
  }

  /** The name of the thread in a slot of the machine's state. */
  public String nameAt(int slot) {
    return names.threads().get(threadAt(slot));
  }

  public String nameOf(Race race) {
    return names.of(race.variable, race.base, race.offset);
  }

  /** Where each thread of the machine's state stands. */
  public Map<String, String> positions() {
    Map<String, String> positions = new LinkedHashMap<>();
    for (int slot = 0; slot < machine.world().slots(); slot++) {
      Strand strand = machine.world().strand(slot);
      if (strand != null) {
        Position position = positionOf(strand);
        String place =
            position.line() != null
                ? position.line().toString()
                : strand.top() == null ? "start" : position.call();
        positions.put(nameAt(slot), strand.isHalted() ? "halted" : place);
      }
    }
    return positions;
  }

  /** The variables of the machine's state. */
  public Map<String, String> variables() {
    names.look();
    return new Values(machine, names).text(names);
  }

  /** The calls in which a fault arose: for a throwable, those in which it was first thrown. */
  public List<Fault.Call> stackOf(Fault fault) {
    List<Fault.Call> origin =
        fault.throwable() == null ? List.of() : narrator.originOf(fault.throwable());
    return origin.isEmpty() ? fault.stack() : origin;
  }

  /** The user's line among some calls, if there is one. */
  public static @Nullable Location lineOf(List<Fault.Call> calls) {
    return Position.of(calls).line();
  }

  public Trace finish(List<Fault.Call> stack) {
    List<Step> steps = new ArrayList<>();
    int cycleStart = -1;
    Map<String, String> variables = Map.of();
    List<Wait> waiting = List.of();
    for (Scene scene : scenes) {
      cycleStart = scene.beginsCycle ? steps.size() : cycleStart;
      variables = scene.values == null ? variables : scene.values.text(names);
      waiting = scene.values == null ? waiting : scene.waits.stream().map(Supplier::get).toList();
      for (Narrator.Event event : scene.events) {
        if (event.position.line() != null) {
          Lines.append(steps, steps.size() > cycleStart, event, variables, waiting);
        }
      }
    }
    if (cycleStart == steps.size()) {
      steps.add(
          new Step(
              lastMover(), null, List.of("goes round in library code"), "", variables, waiting));
    }
    List<Location> shown = new ArrayList<>();
    for (Fault.Call call : stack) {
      Location location = call.location();
      if (location.line() > 0 && (call.own() || !Position.isModel(location))) {
        shown.add(location);
      }
    }
    List<Wait> last = waits.stream().map(Supplier::get).toList();
    return new Trace(List.copyOf(names.threads()), steps, cycleStart, last, shown);
  }

  private int lastMover() {
    List<Narrator.Event> events = scenes.getLast().events;
    return events.isEmpty() ? 0 : events.getLast().thread;
  }

  private int threadAt(int slot) {
    Strand strand = machine.world().strand(slot);
    return strand == null ? 0 : names.indexOf(strand.thread);
  }

  private static Position positionOf(Strand strand) {
    return Position.of(Stacks.callsOf(strand.top()));
  }
}
