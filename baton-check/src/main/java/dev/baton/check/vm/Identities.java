package dev.baton.check.vm;

import org.jspecify.annotations.Nullable;

/**
 * Gives out identity hash codes that are the same in every run and take finitely many values: each
 * thread gives the lowest of its codes that no live object has.
 */
public final class Identities {
  private static final int SLOT_BITS = 13;

  private final Machine machine;
  private final Constants constants;
  private final Census census;

  Identities(Machine machine, Constants constants, Census census) {
    this.machine = machine;
    this.constants = constants;
    this.census = census;
  }

  @SuppressWarnings("ReferenceEquality")
  public int hashCodeOf(Object object) {
    Shape shape = machine.shapes.of(object);
    if (!machine.initialization.isTimeless()) {
      machine.assumptions.add("identity hash codes come in one fixed order");
    }
    if (object instanceof Enum<?> constant) {
      return constant.name().hashCode() & Integer.MAX_VALUE;
    }
    if (constants.contains(object)) {
      return (int) (constants.idOf(object) >>> 33);
    }
    if (machine.isQuiet() && machine.initialization.isTimeless()) {
      throw machine.faults.unsupported(
          "a platform class's initialiser takes an identity hash code");
    }
    if (!shape.isContainer()) {
      return object.toString().hashCode() & Integer.MAX_VALUE;
    }
    World world = machine.world();
    for (World.Identity known = world.identities; known != null; known = known.next()) {
      if (known.object() == object) {
        return known.code();
      }
    }
    World.Identity live = prune(world.identities, machine.worldAtStart().identities);
    int code = machine.step.running + 1;
    while (isTaken(code, live)) {
      code += 1 << SLOT_BITS;
    }
    world.identities = new World.Identity(object, code, live);
    return code;
  }

  /** Drops the codes that earlier steps gave to objects that are now gone. */
  @SuppressWarnings("ReferenceEquality")
  private World.@Nullable Identity prune(
      World.@Nullable Identity all, World.@Nullable Identity earlier) {
    if (all != earlier) {
      return all; // This step has given a code already, and pruned then.
    }
    World.Identity live = null;
    for (World.Identity known = all; known != null; known = known.next()) {
      if (census.contains(known.object())) {
        live = new World.Identity(known.object(), known.code(), live);
      }
    }
    return live;
  }

  private static boolean isTaken(int code, World.@Nullable Identity live) {
    for (World.Identity known = live; known != null; known = known.next()) {
      if (known.code() == code) {
        return true;
      }
    }
    return false;
  }

  /** Whether an object's hashCode method is the one that Object or Enum declares. */
  public boolean hasIdentityHashCode(Object object) {
    Shape shape = machine.shapes.of(object);
    if (shape.overridesHashCode == null) {
      shape.overridesHashCode = machine.classes.overrides(object.getClass(), "hashCode", "()I");
    }
    return !shape.overridesHashCode;
  }

  /** Whether an object's toString method is the one that Object declares. */
  public boolean hasIdentityText(Object object) {
    Shape shape = machine.shapes.of(object);
    if (shape.overridesToString == null) {
      shape.overridesToString =
          object instanceof Enum
              || machine.classes.overrides(object.getClass(), "toString", "()Ljava/lang/String;");
    }
    return !shape.overridesToString;
  }
}
