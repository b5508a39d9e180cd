package dev.baton.check.vm;

import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.Initializer;
import dev.baton.check.code.Resumer;
import dev.baton.check.code.Table;
import dev.baton.check.terms.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two ways in which a class is initialised. The program's classes are initialised in each run,
 * by a model that follows JLS 12.4.2. The platform's are <em>timeless</em>: the JVM initialises
 * them once, outside every run, and what they make becomes {@link Constants}.
 */
public final class Initialization {
  public static final int NOT_BEGUN = 0;
  public static final int DONE = -1;
  public static final int FAILED = -2;

  /** A class's initialisation lock. A positive value is one more than its holder's slot. */
  public static final class Status {
    private static final long VALUE = Memory.offsetOf(Status.class, "value");

    public final Initializer initializer;
    private int value = NOT_BEGUN;

    private Status(Initializer initializer) {
      this.initializer = initializer;
    }

    public int value() {
      return value;
    }
  }

  private final Machine machine;
  private final Constants constants;
  private final Census census;
  private @Nullable Status[] statuses = new Status[64];
  private int timelessDepth;
  private @Nullable String failure;

  /** The constants that the running timeless initialisers have written to. */
  private final List<Object> changedConstants = new ArrayList<>();

  Initialization(Machine machine, Constants constants, Census census) {
    this.machine = machine;
    this.constants = constants;
    this.census = census;
  }

  /** Whether the running thread must initialise a class, or wait for it, before it uses it. */
  public boolean isNeeded(int number) {
    int value = status(number).value;
    return value != DONE && value != machine.step.running + 1;
  }

  public Status status(int number) {
    if (number >= statuses.length) {
      statuses = Arrays.copyOf(statuses, 2 * number);
    }
    Status status = statuses[number];
    if (status == null) {
      status = new Status(Table.INITIALIZERS.get(number));
      constants.add(status, Hash.of("initialization of " + status.initializer.className()));
      statuses[number] = status;
    }
    return status;
  }

  public void set(Status status, int value) {
    machine.accesses.store(status, Status.VALUE, 'I', value);
  }

  public void runCode(Status status) throws Throwable {
    if (status.initializer.hasCode()) {
      machine.classes.resumer(status.initializer.className()).call(Resumer.INITIALIZER, null);
    }
  }

  boolean isTimeless() {
    return timelessDepth > 0;
  }

  public void beginTimeless() {
    timelessDepth++;
  }

  public void endTimeless(Class<?> type) {
    machine.stacks.leftRealCode();
    constants.addStaticsOf(type, type);
    for (Object constant : changedConstants) {
      if (constant instanceof Class<?> other) {
        constants.addStaticsOf(other, type);
      } else {
        constants.addReachableFrom(constant, type);
      }
    }
    if (--timelessDepth == 0) {
      changedConstants.clear();
    }
  }

  public Stop failTimeless(Throwable throwable) {
    timelessDepth--;
    Stop stop = machine.faults.fail(Result.INCOMPLETE, explain(throwable), throwable);
    if (machine.step.fault != null) {
      failure = machine.step.fault.message();
    }
    return stop;
  }

  /** The JVM runs an initialiser once, and afterwards says only that it has failed. */
  String explain(Throwable trouble) {
    boolean failedBefore = String.valueOf(trouble.getMessage()).startsWith("Could not initialize");
    return failedBefore && failure != null ? failure : "it meets " + trouble;
  }

  /** Hears a write by a timeless initialiser. Returns false: it never pauses. */
  boolean noteWrite(@Nullable Object object, @Nullable FieldInfo field) {
    Object base =
        field != null && field.isStatic() ? machine.classes.load(field.className()) : object;
    if (base != null && census.contains(base)) {
      throw machine.faults.unsupported("a platform class's initialiser changes the program's data");
    }
    if (base != null && constants.contains(base) && !isNoted(base)) {
      changedConstants.add(base);
    }
    return false;
  }

  @SuppressWarnings("ReferenceEquality")
  private boolean isNoted(Object constant) {
    for (Object noted : changedConstants) {
      if (noted == constant) {
        return true;
      }
    }
    return false;
  }
}
