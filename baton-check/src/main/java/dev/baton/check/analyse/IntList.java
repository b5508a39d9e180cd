package dev.baton.check.analyse;

import java.util.Arrays;

/** A growing sequence of ints, in chunks so that a large one is never copied. */
public final class IntList {
  private static final int CHUNK_BITS = 14;
  private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;

  private int[][] chunks = new int[4][];
  private int size;

  public int size() {
    return size;
  }

  public int get(int index) {
    return chunks[index >>> CHUNK_BITS][index & CHUNK_MASK];
  }

  public void set(int index, int value) {
    chunks[index >>> CHUNK_BITS][index & CHUNK_MASK] = value;
  }

  public void add(int value) {
    int chunk = size >>> CHUNK_BITS;
    if (chunk == chunks.length) {
      chunks = Arrays.copyOf(chunks, 2 * chunk);
    }
    if (chunks[chunk] == null) {
      chunks[chunk] = new int[CHUNK_MASK + 1];
    }
    set(size++, value);
  }

  int last() {
    return get(size - 1);
  }

  /** Keeps only the first values. */
  void truncate(int newSize) {
    size = newSize;
  }

  void removeLast() {
    size--;
  }

  int[] toArray() {
    int[] values = new int[size];
    Arrays.setAll(values, this::get);
    return values;
  }
}
