package dev.baton.check.model;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Arrays used as lists that never change, for models, in which no collection's code may run. */
@SuppressWarnings("ReferenceEquality")
public final class Rows {
  private Rows() {}

  public static <T> T[] with(T[] row, T added) {
    T[] longer = like(row, row.length + 1);
    for (int i = 0; i < longer.length; i++) {
      longer[i] = i < row.length ? row[i] : added;
    }
    return longer;
  }

  /** Leaves out the first occurrence, if there is one. */
  public static <T> T[] without(T[] row, @Nullable Object removed) {
    int at = 0;
    while (at < row.length && row[at] != removed) {
      at++;
    }
    if (at == row.length) {
      return row;
    }
    T[] shorter = like(row, row.length - 1);
    for (int i = 0; i < shorter.length; i++) {
      shorter[i] = row[i < at ? i : i + 1];
    }
    return shorter;
  }

  @SuppressWarnings("unchecked")
  private static <T> T[] like(T[] row, int length) {
    return (T[]) Array.newInstance(row.getClass().getComponentType(), length);
  }
}
