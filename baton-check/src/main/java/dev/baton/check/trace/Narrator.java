package dev.baton.check.trace;

import dev.baton.check.code.AccessSite;
import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Origin;
import dev.baton.check.report.Location;
import dev.baton.check.vm.Fault;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Race;
import dev.baton.check.vm.Variable;
import dev.baton.check.vm.Witness;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns what one step does into events on the user's lines. */
final class Narrator implements Witness {
  /** A loop can do more in one step than anyone would read. */
  private static final int MOST_EVENTS = 400;

  /** Something that a thread did. Its text is made last, when all names are known. */
  static final class Event {
    final int thread;
    final Position position;
    Supplier<String> text;
    String output = "";

    /** Whether it only says which library call the thread is in. */
    boolean isCall;

    Event(int thread, Position position, Supplier<String> text) {
      this.thread = thread;
      this.position = position;
      this.text = text;
    }
  }

  private final Machine machine;
  private final Names names;
  private final IdentityHashMap<Throwable, List<Fault.Call>> origins = new IdentityHashMap<>();
  private List<Event> events = new ArrayList<>();

  /** Reads the value of the last access, once it has happened. */
  private @Nullable Runnable unfinished;

  private @Nullable Race race;
  private Race.@Nullable Side side;
  private @Nullable List<Fault.Call> racingCalls;

  Narrator(Machine machine, Names names) {
    this.machine = machine;
    this.names = names;
  }

  /** Returns the events since the last call. */
  List<Event> takeEvents() {
    finishAccess();
    List<Event> taken = events;
    events = new ArrayList<>();
    return taken;
  }

  /** Makes the next step's events end with one side of a race. */
  void stopAt(Race race, Race.Side side) {
    this.race = race;
    this.side = side;
    racingCalls = null;
  }

  List<Fault.Call> racingCalls() {
    return racingCalls == null ? List.of() : racingCalls;
  }

  List<Fault.Call> originOf(Throwable throwable) {
    return origins.getOrDefault(throwable, List.of());
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void access(
      AccessSite site, Variable variable, Object base, long from, long to, boolean write) {
    Race awaited = race;
    boolean racing =
        awaited != null
            && racingCalls == null
            && side != null
            && side.site() == site
            && side.write() == write
            && awaited.base == base
            && from <= awaited.offset
            && awaited.offset < to;
    if (racing && awaited != null) {
      List<Fault.Call> calls = machine.stacks.openCalls();
      Position position = Position.of(calls);
      String through = position.isInModel() ? "" : " in " + position.call();
      add(position, () -> verb(write) + names.of(awaited.variable, base, awaited.offset) + through);
      racingCalls = calls;
    } else if (isListening() && site.origin() == Origin.OWN && site.location().line() > 0) {
      Event event = add(new Position(site.location(), null), () -> verb(write) + names.of(base));
      if (to == from + 1) {
        withValue(
            event,
            variable,
            base,
            from,
            () -> verb(write) + names.of(variable, base, from) + (write ? " = " : ": "));
      }
    } else if (isListening()) {
      Event event = addCall(base);
      if (event != null && Values.isAtomicValue(variable) && isReceiver(base, event.position)) {
        Supplier<String> call = event.text;
        withValue(event, variable, base, from, () -> call.get() + (write ? ", now " : ": "));
      }
    }
  }

  @Override
  public void action(@Nullable Object target) {
    if (isListening()) {
      addCall(target);
    }
  }

  @Override
  public void note(String verb, @Nullable Object subject) {
    if (isListening()) {
      Position position = here();
      boolean aboutThread = verb.equals("starts") || verb.equals("interrupts");
      if (aboutThread && subject != null) {
        names.indexOf(subject);
      }
      if (position.isInModel() || subject == null || aboutThread) {
        if (aboutThread
            && position.call().startsWith("Thread.")
            && !events.isEmpty()
            && events.getLast().isCall) {
          events.removeLast();
        }
        add(position, () -> subject == null ? verb : verb + " " + names.of(subject));
      }
    }
  }

  @Override
  public void printed(String text) {
    if (isListening()) {
      add(here(), () -> "").output = GuestClasses.plain(text);
    }
  }

  @Override
  public void thrown(Throwable throwable) {
    if (!origins.containsKey(throwable)) {
      List<Fault.Call> calls = machine.stacks.callsThatMade(throwable);
      origins.put(throwable, calls);
      if (isListening()) {
        add(Position.of(calls), () -> "throws " + Names.simpleName(throwable.getClass().getName()));
      }
    }
  }

  private boolean isListening() {
    finishAccess();
    return events.size() < MOST_EVENTS && racingCalls == null;
  }

  private Position here() {
    return Position.of(machine.stacks.openCalls());
  }

  private Event add(Position position, Supplier<String> text) {
    finishAccess();
    Event event = new Event(names.indexOf(machine.running().thread), position, text);
    events.add(event);
    return event;
  }

  private @Nullable Event addCall(@Nullable Object target) {
    Position position = here();
    Location callee = position.callee();
    if (position.isInModel() || callee == null) {
      return null;
    }
    Event event = add(position, () -> callText(target, position, callee));
    event.isCall = true;
    return event;
  }

  private String callText(@Nullable Object target, Position position, Location callee) {
    Object receiver = target == null ? null : names.namedWhole(target);
    return receiver != null && isReceiver(receiver, position)
        ? names.of(receiver) + "." + callee.method() + "()"
        : position.call() + "()";
  }

  /** Whether the method that a line calls is one of an object's own. */
  private static boolean isReceiver(Object object, Position position) {
    Location callee = position.callee();
    return callee != null
        && !callee.method().equals("<init>")
        && isA(object.getClass(), callee.className());
  }

  private static boolean isA(@Nullable Class<?> type, String className) {
    if (type == null) {
      return false;
    }
    for (Class<?> implemented : type.getInterfaces()) {
      if (isA(implemented, className)) {
        return true;
      }
    }
    return GuestClasses.plain(type.getName()).equals(className)
        || isA(type.getSuperclass(), className);
  }

  private void withValue(
      Event event, Variable variable, Object base, long offset, Supplier<String> lead) {
    unfinished =
        () -> {
          Object value = Values.load(variable, base, offset);
          event.text = () -> lead.get() + names.of(value);
          event.isCall = false;
        };
  }

  private void finishAccess() {
    Runnable reading = unfinished;
    unfinished = null;
    if (reading != null) {
      reading.run();
    }
  }

  private static String verb(boolean write) {
    return write ? "writes " : "reads ";
  }
}
