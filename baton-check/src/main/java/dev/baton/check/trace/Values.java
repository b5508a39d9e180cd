package dev.baton.check.trace;

import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Memory;
import dev.baton.check.vm.Shape;
import dev.baton.check.vm.Variable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The program's variables in one state, kept until the run has shown what to call them. */
final class Values {
  private static final int MOST_VARIABLES = 32;
  private static final int MOST_CELLS = 12;

  private record Reading(Variable variable, Object base, long offset, @Nullable Object value) {}

  private final List<Reading> readings = new ArrayList<>();

  /** Call after {@link Names#look}. */
  Values(Machine machine, Names names) {
    for (Class<?> type : machine.classes.ownClasses()) {
      for (Variable field : machine.shapes.declaredBy(type)) {
        if (Names.isStatic(field) && canChange(field)) {
          read(field, type, field.offset);
        }
      }
    }
    for (Object object : names.visible()) {
      Shape shape = machine.shapes.of(object);
      if (shape.kind == Shape.Kind.ARRAY && shape.contents.kind != Memory.REFERENCE) {
        for (long i = 0; i < Math.min(Array.getLength(object), MOST_CELLS); i++) {
          read(shape.contents, object, shape.firstCell + i * shape.cellSize);
        }
      }
      for (Variable field : shape.fields) {
        if (canChange(field) || isAtomicValue(field) || isPermitCount(field)) {
          read(field, object, field.offset);
        }
      }
    }
  }

  static boolean isAtomicValue(Variable variable) {
    return variable.owner.getName().contains("java.util.concurrent.atomic.Atomic")
        && variable.field != null
        && variable.field.name().equals("value");
  }

  static boolean isPermitCount(Variable variable) {
    return variable.owner.getName().equals("dev.baton.kernel.Permits")
        && variable.field != null
        && variable.field.name().equals("free");
  }

  /** Reads a variable as the program means it: an AtomicBoolean keeps an int. */
  static @Nullable Object load(Variable variable, Object base, long offset) {
    Object value = Memory.load(base, offset, variable.kind);
    boolean isFlag = isAtomicValue(variable) && variable.owner.getName().endsWith("Boolean");
    return isFlag ? Boolean.valueOf(!Integer.valueOf(0).equals(value)) : value;
  }

  private static boolean canChange(Variable variable) {
    return Names.isShown(variable) && variable.field != null && !variable.field.isFinal();
  }

  private void read(Variable variable, Object base, long offset) {
    if (readings.size() < MOST_VARIABLES) {
      readings.add(new Reading(variable, base, offset, load(variable, base, offset)));
    }
  }

  Map<String, String> text(Names names) {
    Map<String, String> text = new LinkedHashMap<>();
    for (Reading reading : readings) {
      text.put(names.of(reading.variable, reading.base, reading.offset), names.of(reading.value));
    }
    return text;
  }
}
