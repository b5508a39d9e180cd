package dev.baton.check.vm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The objects that every state has: classes, and what the platform's static initialisers make. A
 * fingerprint names them without looking inside, and lists only the variables in them that differ
 * from their first values. The program's static fields are such variables.
 */
final class Constants {
  /** A variable of a constant that some step has written. */
  record Root(
      long id, Object base, long offset, char kind, long firstBits, @Nullable Object firstValue) {}

  /** Sorted by id, so that the order does not depend on the search. */
  final List<Root> roots = new ArrayList<>();

  private final Shapes shapes;
  private final IdentityTable objects = new IdentityTable();
  private long[] ids = new long[64];
  private final Set<Long> taken = new HashSet<>();
  private final Set<Place> written = new HashSet<>();

  Constants(Shapes shapes) {
    this.shapes = shapes;
  }

  int size() {
    return objects.size();
  }

  boolean contains(Object object) {
    return object instanceof Class || objects.numberOf(object) != IdentityTable.ABSENT;
  }

  /** A constant's name, the same in every machine; or zero for any other object. */
  long idOf(Object object) {
    int number = objects.numberOf(object);
    if (number != IdentityTable.ABSENT) {
      return ids[number];
    }
    return object instanceof Class<?> type ? add(type, Hash.of(type.getName())) : 0;
  }

  long add(Object object, long id) {
    if (!taken.add(id | 1)) { // States that differ in which of the two they hold would look alike.
      throw new IllegalStateException("two constants have one name");
    }
    int number = objects.add(object);
    if (number == ids.length) {
      ids = Arrays.copyOf(ids, 2 * number);
    }
    ids[number] = id | 1;
    return ids[number];
  }

  /** Adds what a class's static fields reach, after an initialiser has written them. */
  void addStaticsOf(Class<?> type, Class<?> writer) {
    List<Object> values = new ArrayList<>();
    for (Variable variable : shapes.declaredBy(type)) {
      if (variable.kind == Memory.REFERENCE
          && variable.field != null
          && variable.field.isStatic()) {
        Object value = Memory.reference(type, variable.offset);
        if (value != null) {
          values.add(value);
        }
      }
    }
    addAll(values, Hash.of(idOf(type), idOf(writer)));
  }

  /** Adds what a constant reaches, after another class's initialiser has written to it. */
  void addReachableFrom(Object constant, Class<?> writer) {
    addAll(referencesOf(constant), Hash.of(idOf(constant), idOf(writer)));
  }

  /** Names each new object by its path, which leads to no other object in any machine. */
  private void addAll(List<Object> values, long holder) {
    Deque<Object> pending = new ArrayDeque<>();
    addEach(values, holder, pending);
    while (!pending.isEmpty()) {
      Object object = pending.remove();
      addEach(referencesOf(object), idOf(object), pending);
    }
  }

  private void addEach(List<Object> values, long holder, Deque<Object> added) {
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      if (shapes.of(value).isContainer() && !contains(value)) {
        add(value, Hash.of(holder, i));
        added.add(value);
      }
    }
  }

  private List<Object> referencesOf(Object object) {
    List<Object> values = new ArrayList<>();
    shapes.of(object).forEachReference(object, values::add);
    return values;
  }

  /** Call with each write to a constant, in the order of the journal. */
  void noteWrite(Journal journal, int entry) {
    Object base = journal.target(entry);
    long offset = journal.offset(entry);
    if (!written.add(new Place(base, offset))) {
      return;
    }
    char kind = journal.kind(entry);
    Object firstValue = kind == Memory.REFERENCE ? journal.oldReference(entry) : null;
    long id = Hash.of(idOf(base), offset);
    int place = roots.size();
    while (place > 0 && roots.get(place - 1).id > id) {
      place--;
    }
    roots.add(place, new Root(id, base, offset, kind, journal.oldBits(entry), firstValue));
  }
}
