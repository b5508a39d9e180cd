package dev.baton.check.explore;

import dev.baton.check.vm.Fingerprint;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Numbers fingerprints in the order in which they are added.
 *
 * <p>Most are known already, and are found without the lock: a bucket is filled only after its
 * fingerprint is stored, and never changes. A reader of outgrown buckets can only miss, and a miss
 * is tried again under the lock.
 */
final class StateTable {
  private static final int CHUNK_BITS = 12;
  private static final int CHUNK_MASK = (1 << CHUNK_BITS) - 1;
  private static final int MOST_BUCKETS = 1 << 30;

  /** By number: both halves of each fingerprint, side by side. */
  private volatile long[][] chunks = new long[16][];

  /** The top of a fingerprint above one more than its number, or zero; at most two thirds full. */
  private volatile AtomicLongArray buckets = new AtomicLongArray(1 << 10);

  private final Tally tally = new Tally();

  /** The lock and the count. Kept apart, so that adding does not disturb readers' caches. */
  private static final class Tally {
    int states;
  }

  int size() {
    synchronized (tally) {
      return tally.states;
    }
  }

  /** Returns a known state's number, or the complement of a new one's. */
  int add(Fingerprint state) {
    int known = find(buckets, state);
    if (known >= 0) {
      return known;
    }
    synchronized (tally) {
      AtomicLongArray table = buckets;
      known = find(table, state);
      if (known >= 0) {
        return known;
      }
      int number = tally.states++;
      store(number, state);
      table.setRelease(~known, (long) tagOf(state) << 32 | (number + 1));
      if (tally.states > table.length() / 3 * 2) {
        buckets = doubled(table);
      }
      return ~number;
    }
  }

  /** Returns the state's number, or the complement of the empty bucket that it belongs in. */
  private int find(AtomicLongArray table, Fingerprint state) {
    int tag = tagOf(state);
    int mask = table.length() - 1;
    for (int bucket = tag & mask; ; bucket = (bucket + 1) & mask) {
      long entry = table.getAcquire(bucket);
      if (entry == 0) {
        return ~bucket;
      } else if ((int) (entry >>> 32) == tag && matches((int) entry - 1, state)) {
        return (int) entry - 1;
      }
    }
  }

  private static int tagOf(Fingerprint state) {
    return (int) (state.high() >>> 32);
  }

  private boolean matches(int number, Fingerprint state) {
    long[] chunk = chunks[number >>> CHUNK_BITS];
    int at = 2 * (number & CHUNK_MASK);
    return chunk[at] == state.high() && chunk[at + 1] == state.low();
  }

  private void store(int number, Fingerprint state) {
    int index = number >>> CHUNK_BITS;
    long[][] all = chunks;
    if (index == all.length) {
      all = Arrays.copyOf(all, 2 * index);
      chunks = all;
    }
    if (all[index] == null) {
      all[index] = new long[2 << CHUNK_BITS];
    }
    all[index][2 * (number & CHUNK_MASK)] = state.high();
    all[index][2 * (number & CHUNK_MASK) + 1] = state.low();
  }

  private static AtomicLongArray doubled(AtomicLongArray table) {
    if (table.length() == MOST_BUCKETS) {
      throw new OutOfMemoryError("the table of states is full");
    }
    AtomicLongArray larger = new AtomicLongArray(2 * table.length());
    int mask = larger.length() - 1;
    for (int old = 0; old < table.length(); old++) {
      long entry = table.getPlain(old);
      if (entry != 0) {
        int bucket = (int) (entry >>> 32) & mask;
        while (larger.getPlain(bucket) != 0) {
          bucket = (bucket + 1) & mask;
        }
        larger.setPlain(bucket, entry);
      }
    }
    return larger;
  }
}
