package dev.baton.check.vm;

import java.util.SplittableRandom;

/**
 * A 128-bit hash of a row of hashes and small numbers: in each of two lanes, the sum of the terms,
 * each times a random key for its place (the multilinear family of Carter and Wegman). No term
 * waits for the one before it, which makes it several times as fast as a {@link Hash}.
 *
 * <p>Two rows collide in a lane with a chance of 2<sup>z-64</sup>, where z is the fewest trailing
 * zeros in a difference of their terms. So terms must look random, which makes z about one.
 */
final class Sum {
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  /** Two for each place. The same in every machine, however often the row has grown. */
  private long[] keys = newKeys(256);

  private int next;
  private long high;
  private long low;

  void reset() {
    next = 0;
    high = 0;
    low = 0;
  }

  /** Adds a number, after a one-to-one scramble that brings its high bits down. */
  void add(long number) {
    long term = number * SCRAMBLE;
    term ^= term >>> 32;
    add(term, term);
  }

  long high() {
    return Hash.mix(high, next);
  }

  long low() {
    return Hash.mix(low, next);
  }

  /** Adds a hash. */
  void add(long highTerm, long lowTerm) {
    int at = next;
    if (at == keys.length) {
      keys = newKeys(2 * at);
    }
    high += keys[at] * highTerm;
    low += keys[at + 1] * lowTerm;
    next = at + 2;
  }

  /** The hash of the terms so far and one more hash. */
  Fingerprint finish(long last) {
    return new Fingerprint(Hash.mix(high, last), Hash.mix(low + last, next));
  }

  private static long[] newKeys(int count) {
    SplittableRandom random = new SplittableRandom(1);
    long[] keys = new long[count];
    for (int i = 0; i < count; i++) {
      keys[i] = random.nextLong();
    }
    return keys;
  }
}
