package dev.baton.check.code;

import java.util.ArrayList;
import java.util.List;

/** Numbers the facts that rewritten bytecode refers to by a constant. Entries are never removed. */
public final class Table<T> {
  public static final Table<Routine> ROUTINES = new Table<>();
  public static final Table<AccessSite> ACCESSES = new Table<>();
  public static final Table<Initializer> INITIALIZERS = new Table<>();

  private final List<T> entries = new ArrayList<>();

  private Table() {}

  public synchronized int add(T entry) {
    entries.add(entry);
    return entries.size() - 1;
  }

  public synchronized T get(int number) {
    return entries.get(number);
  }
}
