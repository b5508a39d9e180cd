package dev.baton.check.trace;

import dev.baton.check.code.FieldInfo;
import dev.baton.check.code.GuestClasses;
import dev.baton.check.code.Origin;
import dev.baton.check.vm.Frame;
import dev.baton.check.vm.Machine;
import dev.baton.check.vm.Memory;
import dev.baton.check.vm.Shape;
import dev.baton.check.vm.Strand;
import dev.baton.check.vm.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Calls the objects of one run what the program calls them: by the first and shortest path from a
 * static field or a local variable. An object inside a library's object goes by that one's name.
 */
final class Names {
  private static final int LONGEST_TEXT = 60;
  private static final int MOST_OBJECTS = 20_000;

  private final Machine machine;
  private final IdentityHashMap<Object, String> names = new IdentityHashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final IdentityHashMap<Object, Object> enclosing = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Integer> threadIndexes = new IdentityHashMap<>();
  private final List<String> threads = new ArrayList<>();
  private int unnamedThreads;

  /** The user's objects and arrays, and the library objects in them, that the last look found. */
  private final List<Object> visible = new ArrayList<>();

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> pending = new ArrayDeque<>();

  Names(Machine machine) {
    this.machine = machine;
  }

  List<String> threads() {
    return threads;
  }

  List<Object> visible() {
    return visible;
  }

  /** A Thread's index among the threads of the run. */
  int indexOf(Object thread) {
    Integer index = threadIndexes.get(thread);
    if (index == null) {
      index = threads.size();
      threadIndexes.put(thread, index);
      String given = machine.models().givenName(thread);
      threads.add(distinct(given.isEmpty() ? "Thread-" + unnamedThreads++ : given));
    }
    return index;
  }

  /** Learns names from the state that the machine is in. */
  void look() {
    seen.clear();
    visible.clear();
    for (Class<?> type : machine.classes.ownClasses()) {
      for (Variable field : machine.shapes.declaredBy(type)) {
        if (isShown(field) && isStatic(field) && field.kind == Memory.REFERENCE) {
          reach(Memory.reference(type, field.offset), nameOf(field));
        }
      }
    }
    for (int slot = 0; slot < machine.world().slots(); slot++) {
      Strand strand = machine.world().strand(slot);
      if (strand != null) {
        indexOf(strand.thread);
        lookAtLocals(strand.top());
      }
    }
    while (!pending.isEmpty() && seen.size() < MOST_OBJECTS) {
      expand(pending.remove());
    }
    pending.clear();
  }

  /** Outer calls first, since a parameter's name is less telling than its argument's. */
  private void lookAtLocals(@Nullable Frame top) {
    Deque<Frame> frames = new ArrayDeque<>();
    for (Frame frame = top; frame != null; frame = frame.caller()) {
      frames.push(frame);
    }
    for (Frame frame : frames) {
      frame.site.names.forEach(
          (name, index) -> {
            if (!name.equals("args")) {
              reach(frame.getObject(index), name.equals("this") ? null : name);
            }
          });
      while (!pending.isEmpty() && seen.size() < MOST_OBJECTS) {
        expand(pending.remove());
      }
    }
  }

  private void reach(@Nullable Object object, @Nullable String name) {
    if (object == null || !machine.shapes.of(object).isContainer() || object instanceof Enum) {
      return;
    }
    if (name != null && !names.containsKey(object)) {
      names.put(object, distinct(name));
    }
    if (seen.add(object)) {
      visible.add(object);
      pending.add(object);
    }
  }

  private void expand(Object object) {
    Shape shape = machine.shapes.of(object);
    if (object instanceof Object[] cells) {
      for (int i = 0; i < cells.length; i++) {
        reach(cells[i], of(object) + "[" + i + "]");
      }
    }
    for (Variable field : shape.fields) {
      Object value = field.kind == Memory.REFERENCE ? Memory.reference(object, field.offset) : null;
      if (value != null && isShown(field)) {
        reach(value, names.containsKey(object) ? of(object) + "." + nameOf(field) : nameOf(field));
      } else if (value != null && !threadIndexes.containsKey(object)) {
        enclose(value, object);
      }
    }
  }

  private void enclose(Object first, Object outer) {
    Deque<Object> inside = new ArrayDeque<>(List.of(first));
    while (!inside.isEmpty()) {
      Object object = inside.remove();
      Shape shape = machine.shapes.of(object);
      boolean isThread = threadIndexes.containsKey(object);
      if (shape.origin == Origin.OWN) {
        reach(object, null);
      } else if (shape.isContainer()
          && !isThread
          && !names.containsKey(object)
          && seen.add(object)) {
        enclosing.putIfAbsent(object, outer);
        if (shape.fields.stream().anyMatch(Values::isPermitCount)) {
          visible.add(object);
        }
        shape.forEachReference(object, inside::add);
      }
    }
  }

  /** The named object that another is, or is a part of; or null. */
  @Nullable Object namedWhole(Object object) {
    return names.containsKey(object) || threadIndexes.containsKey(object)
        ? object
        : enclosing.get(object);
  }

  /** The text for a value. None of the program's code runs. */
  String of(@Nullable Object value) {
    return switch (value) {
      case null -> "null";
      case String text -> '"' + shorten(text) + '"';
      case Character letter -> "'" + letter + "'";
      case Enum<?> constant -> constant.name();
      case Class<?> type -> simpleName(type.getName()) + ".class";
      default -> {
        Shape.Kind kind = machine.shapes.of(value).kind;
        if (kind == Shape.Kind.BOX || kind == Shape.Kind.VALUE) {
          yield shorten(value.toString());
        }
        Integer thread = threadIndexes.get(value);
        yield thread != null ? threads.get(thread) : names.computeIfAbsent(value, this::invent);
      }
    };
  }

  /** The text for a field of an object, a cell of an array, or all of an object. */
  String of(Variable variable, Object base, long offset) {
    if (variable.field != null && isStatic(variable)) {
      return nameOf(variable);
    }
    Object whole = enclosing.get(base);
    if (whole != null && !names.containsKey(base)) {
      return of(whole);
    }
    if (base.getClass().isArray()) {
      Shape shape = machine.shapes.of(base);
      return of(base) + "[" + Math.max(0, offset - shape.firstCell) / shape.cellSize + "]";
    }
    return isShown(variable) ? of(base) + "." + nameOf(variable) : of(base);
  }

  static boolean isShown(Variable variable) {
    FieldInfo field = variable.field;
    return field != null && field.origin() == Origin.OWN && !field.name().contains("$");
  }

  static boolean isStatic(Variable variable) {
    return variable.field != null && variable.field.isStatic();
  }

  static String simpleName(String className) {
    String plain = GuestClasses.plain(className);
    String simple = plain.substring(plain.lastIndexOf('.') + 1);
    int nested = simple.lastIndexOf('$');
    boolean named =
        nested >= 0
            && nested + 1 < simple.length()
            && !Character.isDigit(simple.charAt(nested + 1));
    return named ? simple.substring(nested + 1) : simple.contains("$$Lambda") ? "lambda" : simple;
  }

  private static String nameOf(Variable variable) {
    return variable.field == null ? "" : variable.field.name();
  }

  private String invent(Object object) {
    String type = simpleName(object.getClass().getTypeName());
    return type + "#" + uses.merge("#" + type, 1, Integer::sum);
  }

  private String distinct(String name) {
    int count = uses.merge(name, 1, Integer::sum);
    return count == 1 ? name : name + "#" + count;
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TEXT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
  }
}
