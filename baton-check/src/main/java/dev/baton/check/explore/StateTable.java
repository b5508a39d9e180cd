package dev.baton.check.explore;

import dev.baton.check.vm.Fingerprint;
import java.util.Arrays;

/** Numbers fingerprints in the order in which they are added. Not thread-safe. */
final class StateTable {
  private static final int CHUNK_BITS = 12;
  private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;
  private static final int MOST_BUCKETS = 1 << 30;

  /** By number: both halves of each fingerprint, side by side. */
  private long[][] chunks = new long[16][];

  /** The top of a fingerprint above one more than its number, or zero; at most two thirds full. */
  private long[] buckets = new long[1 << 10];

  private int size;

  int size() {
    return size;
  }

  /** Returns the state's number, which is the old size if it is new. */
  int add(Fingerprint state) {
    int tag = (int) (state.high() >>> 32);
    int mask = buckets.length - 1;
    int bucket = tag & mask;
    for (; buckets[bucket] != 0; bucket = (bucket + 1) & mask) {
      int number = (int) buckets[bucket] - 1;
      if ((int) (buckets[bucket] >>> 32) == tag && matches(number, state)) {
        return number;
      }
    }
    store(state);
    buckets[bucket] = (long) tag << 32 | ++size;
    if (size > buckets.length / 3 * 2) {
      grow();
    }
    return size - 1;
  }

  private boolean matches(int number, Fingerprint state) {
    long[] chunk = chunks[number >>> CHUNK_BITS];
    int at = 2 * (number & CHUNK_MASK);
    return chunk[at] == state.high() && chunk[at + 1] == state.low();
  }

  private void store(Fingerprint state) {
    int index = size >>> CHUNK_BITS;
    if (index == chunks.length) {
      chunks = Arrays.copyOf(chunks, 2 * index);
    }
    if (chunks[index] == null) {
      chunks[index] = new long[2 << CHUNK_BITS];
    }
    chunks[index][2 * (size & CHUNK_MASK)] = state.high();
    chunks[index][2 * (size & CHUNK_MASK) + 1] = state.low();
  }

  private void grow() {
    if (buckets.length == MOST_BUCKETS) {
      throw new OutOfMemoryError("the table of states is full");
    }
    long[] larger = new long[2 * buckets.length];
    for (long entry : buckets) {
      if (entry != 0) {
        int bucket = (int) (entry >>> 32) & (larger.length - 1);
        while (larger[bucket] != 0) {
          bucket = (bucket + 1) & (larger.length - 1);
        }
        larger[bucket] = entry;
      }
    }
    buckets = larger;
  }
}
