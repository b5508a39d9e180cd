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
    int number = objects.add(object);
    if (number == ids.length) {
      ids = Arrays.copyOf(ids, 2 * number);
    }
    ids[number] = id | 1;
    return ids[number];
  }

  /** Adds what a class's static fields reach, after an initialiser has written them. */
  void addStaticsOf(Class<?> type, Class<?> writer) {
    Deque<Object> pending = new ArrayDeque<>();
    for (Variable variable : shapes.declaredBy(type)) {
      if (variable.kind == Memory.REFERENCE
          && variable.field != null
          && variable.field.isStatic()) {
        Object value = Memory.reference(type, variable.offset);
        if (value != null) {
          pending.add(value);
        }
      }
    }
    addAll(pending, Hash.mix(idOf(type), ~idOf(writer)));
  }

  /** Adds what a constant reaches, after another class's initialiser has written to it. */
  void addReachableFrom(Object constant, Class<?> writer) {
    Deque<Object> pending = new ArrayDeque<>();
    shapes.of(constant).forEachReference(constant, pending::add);
    addAll(pending, Hash.mix(idOf(constant), idOf(writer)));
  }

  private void addAll(Deque<Object> pending, long seed) {
    long id = seed;
    while (!pending.isEmpty()) {
      Object object = pending.remove();
      Shape shape = shapes.of(object);
      if (shape.isContainer() && !contains(object)) {
        id = add(object, Hash.mix(id, 1));
        shape.forEachReference(object, pending::add);
      }
    }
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
    long id = Hash.mix(idOf(base), offset);
    int place = roots.size();
    while (place > 0 && roots.get(place - 1).id > id) {
      place--;
    }
    roots.add(place, new Root(id, base, offset, kind, journal.oldBits(entry), firstValue));
  }
}
